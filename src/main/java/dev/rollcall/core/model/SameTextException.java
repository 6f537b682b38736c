package dev.rollcall.core.model;

/** Two unequal messages have one text. Messages are ordered, shown and read by their texts, so those must differ. */
public final class SameTextException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public SameTextException(Message one, Message other) {
        super("two unequal messages have the text " + one + ", of the " + types(one, other)
                + ". Make each message a record whose toString shows all of its components");
    }

    private static String types(Message one, Message other) {
        String first = one.getClass().getName();
        String second = other.getClass().getName();
        return first.equals(second) ? "class " + first : "classes " + first + " and " + second;
    }
}
