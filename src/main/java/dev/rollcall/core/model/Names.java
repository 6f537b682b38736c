package dev.rollcall.core.model;

import java.util.Locale;
import java.util.regex.Pattern;

/** Spells constants as specs and traces do: {@code NO_COMMIT} is {@code no-commit}. */
public final class Names {
    private static final Pattern WELL_FORMED = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int MOST_CHARS = 60;

    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Throws {@link IllegalArgumentException} unless a name that a plug-in gives is spelt in the same way.
     *
     * @param what how the message starts, such as "the name of the property"
     */
    public static void requireWellFormed(String what, String name) {
        if (name.length() > MOST_CHARS || !WELL_FORMED.matcher(name).matches()) {
            throw new IllegalArgumentException(what + " '" + name
                    + "' must be lower-case words and digits joined by hyphens, in at most " + MOST_CHARS
                    + " characters");
        }
    }
}
