package dev.rollcall.core.property;

import dev.rollcall.core.model.Names;
import java.util.regex.Pattern;

/**
 * A property that a protocol defines for itself. A {@link Guarantee} says what it means.
 *
 * @param name lower-case words and digits, joined by hyphens, and not the name of a built-in property
 */
public record OwnProperty(String name) implements NamedProperty {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int MOST_CHARS = 60;

    public OwnProperty {
        if (name.length() > MOST_CHARS || !NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("the name of the property '" + name
                    + "' must be lower-case words and digits joined by hyphens, in at most " + MOST_CHARS
                    + " characters");
        }
        // Only a graded round is tested for gradecast, so a protocol without one is free to use that name.
        if (Names.constant(Property.class, name)
                .filter(builtIn -> builtIn != Property.GRADECAST)
                .isPresent()) {
            throw new IllegalArgumentException(name + " is a built-in property, so give yours another name");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
