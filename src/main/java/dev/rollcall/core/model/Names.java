package dev.rollcall.core.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Spells constants as specs and traces do: {@code NO_COMMIT} is {@code no-commit}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that is spelt so, if there is one. */
    public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equals(name))
                .findFirst();
    }
}
