package dev.rollcall.core.model;

import java.util.Locale;

/** Spells constants as specs and traces do: {@code NO_COMMIT} is {@code no-commit}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
