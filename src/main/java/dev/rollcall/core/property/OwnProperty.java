package dev.rollcall.core.property;

import dev.rollcall.core.model.Names;
import java.util.Arrays;

/**
 * A property that a protocol defines for itself. A {@link Guarantee} says what it means.
 *
 * @param name lower-case words and digits, joined by hyphens, and not the name of a built-in property
 */
public record OwnProperty(String name) implements NamedProperty {
    public OwnProperty {
        Names.requireWellFormed("the name of the property", name);
        // Only a graded round is tested for gradecast, so a protocol without one is free to use that name.
        if (Arrays.stream(Property.values())
                .anyMatch(builtIn -> builtIn != Property.GRADECAST && name.equals(builtIn.toString()))) {
            throw new IllegalArgumentException(name + " is a built-in property, so give yours another name");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
