package dev.rollcall.core.property;

/**
 * The first time that a trial broke a property.
 *
 * @param detail names the processors, or the states, that show it
 */
public record Violation(NamedProperty broken, int round, String detail) {
    /** Of a built-in property. */
    public Violation(Property property, int round, String detail) {
        this((NamedProperty) property, round, detail);
    }

    /** @deprecated use {@link #broken}, since this throws for a protocol's own property */
    @Deprecated
    public Property property() {
        if (broken instanceof Property builtIn) {
            return builtIn;
        }
        throw new IllegalStateException(broken + " has no constant: use broken() in place of property()");
    }
}
