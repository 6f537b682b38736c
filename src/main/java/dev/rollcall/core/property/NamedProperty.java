package dev.rollcall.core.property;

import java.util.Comparator;

/** A property that results can name: a built-in one, or a protocol's own. Its {@code toString} is that name. */
public sealed interface NamedProperty permits Property, OwnProperty {
    /** The order of results: the built-in properties as they are declared, and then the others by name. */
    Comparator<NamedProperty> ORDER = (one, other) -> {
        if (one instanceof Property first) {
            return other instanceof Property second ? first.compareTo(second) : -1;
        }
        return other instanceof Property ? 1 : one.toString().compareTo(other.toString());
    };
}
