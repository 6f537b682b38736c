package dev.rollcall.lab.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One place in a request's tree, read as a value of some type. A reader gives null when the value is absent or at
 * fault, and records the fault under the place's path, so that reading can go on. A JSON null counts as absent.
 */
public final class Field {
    private final JsonNode node;
    private final @Nullable Field parent;
    private final @Nullable String name;
    private final int index;
    private final InputFaults faults;

    private Field(JsonNode node, @Nullable Field parent, @Nullable String name, int index, InputFaults faults) {
        this.node = node;
        this.parent = parent;
        this.name = name;
        this.index = index;
        this.faults = faults;
    }

    /** The whole of a document. */
    public static Field root(JsonNode document, InputFaults faults) {
        return new Field(document, null, null, 0, faults);
    }

    /** A value that is read only for what it may mean, so that nobody is told of its faults. */
    public static Field of(JsonNode value) {
        return root(value, new InputFaults());
    }

    /** The field of this one with the given name and content. */
    public Field child(String childName, JsonNode content) {
        return new Field(content, this, childName, 0, faults);
    }

    public JsonNode node() {
        return node;
    }

    /** Where this is, as in {@code adversary.sends[0].to}. */
    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return name == null ? above + "[" + index + "]" : above.isEmpty() ? name : above + "." + name;
    }

    /** Whether the path {@code inner} is {@code outer}, or lies inside it. */
    public static boolean isWithin(String inner, String outer) {
        return inner.equals(outer) || inner.startsWith(outer + ".") || inner.startsWith(outer + "[");
    }

    /** What a tree has at a path such as {@code corruption.count}, which may be missing. */
    public static JsonNode valueAt(String path, JsonNode tree) {
        return tree.at("/" + path.replace('.', '/'));
    }

    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public void fault(String message) {
        faults.add(path(), message);
    }

    /** This field, with a fault recorded if it is absent. */
    public Field required() {
        if (!isPresent()) {
            fault("is required");
        }
        return this;
    }

    /** The fields of this object; none if it is absent or no object. */
    public Fields fields() {
        return new Fields(object());
    }

    /** This field, with a fault recorded if it holds anything but an object. */
    public Field object() {
        if (isPresent() && !node.isObject()) {
            fault("must be an object with named fields, not " + described());
        }
        return this;
    }

    /** Text as it was written. A number or a truth value is text too. */
    public @Nullable String text() {
        if (node.isContainer()) {
            fault("must be a single value, not " + described());
            return null;
        }
        return isPresent() ? node.asString() : null;
    }

    /** What {@code parser} makes of the stripped text. It refuses with an {@link IllegalArgumentException}. */
    public <T> @Nullable T parsed(Function<String, T> parser) {
        String text = text();
        try {
            return text == null ? null : parser.apply(TypedText.strip(text));
        } catch (IllegalArgumentException refusal) {
            fault(String.valueOf(refusal.getMessage()));
            return null;
        }
    }

    public @Nullable Integer integer() {
        return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public @Nullable Integer integer(int min, int max) {
        if (node.isInt() && node.intValue() >= min && node.intValue() <= max) {
            return node.intValue();
        }
        return parsed(text -> (int) Numbers.whole(text, min, max));
    }

    public @Nullable Long whole(long min, long max) {
        return parsed(text -> Numbers.whole(text, min, max));
    }

    /** A number exactly as it was written. */
    public @Nullable BigDecimal exact() {
        return parsed(Numbers::decimal);
    }

    /** A decimal number, or a ratio such as {@code 1/3}. */
    public @Nullable Double decimal() {
        return parsed(text -> {
            BigDecimal exact = Numbers.decimalOrRatio(text);
            double number = exact.doubleValue();
            if (Double.isInfinite(number) || (number == 0 && exact.signum() != 0)) {
                throw new IllegalArgumentException(text + " is out of range");
            }
            return number;
        });
    }

    public @Nullable Boolean truth() {
        return parsed(text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("must be true or false, not " + TypedText.quote(text));
        });
    }

    /** The one of {@code known} that this spells. */
    public @Nullable String choice(Collection<String> known) {
        return parsed(text -> TypedText.match(text, known).orElseThrow(() -> {
            String list = TypedText.listHint(
                    text, ", ?", part -> TypedText.match(part, known).isPresent());
            return new IllegalArgumentException(
                    list.isEmpty()
                            ? TypedText.unknown("choice", text, known)
                            : "must be one choice, not " + TypedText.quote(text) + list);
        }));
    }

    /** The constant of an enum that this spells. */
    public <E> @Nullable E choice(Class<E> type) {
        if (!isPresent()) {
            return null;
        }
        List<String> names = TypedText.namesOf(type);
        String chosen = choice(names);
        return chosen == null ? null : type.getEnumConstants()[names.indexOf(chosen)];
    }

    /** A list, or null if any entry is at fault. A single value stands for a list of one. */
    public <T> @Nullable List<T> list(Function<Field, @Nullable T> entryReader) {
        if (!isPresent()) {
            return null;
        }
        int size = node.isArray() ? node.size() : 1;
        List<T> entries = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            T entry =
                    entryReader.apply(node.isArray() ? new Field(node.get(i), this, null, i, faults).required() : this);
            if (entry != null) {
                entries.add(entry);
            }
        }
        return entries.size() == size ? List.copyOf(entries) : null;
    }

    /** A {@link #list} of bounded length. */
    public <T> @Nullable List<T> list(int maxEntries, Function<Field, @Nullable T> entryReader) {
        if (node.isArray() && node.size() > maxEntries) {
            fault("has more than " + maxEntries + " entries");
            return null;
        }
        return list(entryReader);
    }

    /** A name or a tag: stripped text that either database stores as it is, and that cannot drive a terminal. */
    public @Nullable String label(int maxChars) {
        return parsed(text -> {
            if (text.codePointCount(0, text.length()) > maxChars) {
                throw new IllegalArgumentException("is longer than " + maxChars + " characters");
            }
            for (int c : text.codePoints().toArray()) {
                boolean control = Character.isISOControl(c) && c != '\t' && c != '\n' && c != '\r';
                if (control || Character.getType(c) == Character.SURROGATE) {
                    throw new IllegalArgumentException("holds U+%04X, which is no printable character".formatted(c));
                }
            }
            return text;
        });
    }

    private String described() {
        return node.isArray() ? "a list" : node.isObject() ? "an object" : TypedText.quote(node.asString());
    }
}
