package dev.rollcall.core.explore;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.Property;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** @deprecated use {@link dev.rollcall.core.shrink.Shrinker} */
@Deprecated
public final class Shrinker {
    /** A trial's script is too large to be shrunk in the memory allowed. The message says how large. */
    public static final class TooLargeToShrinkException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private TooLargeToShrinkException(RuntimeException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private Shrinker() {}

    public static Counterexample shrink(
            Spec spec, long trial, Property property, Duration limit, BooleanSupplier cancelled) {
        try {
            return Counterexample.of(dev.rollcall.core.shrink.Shrinker.shrink(spec, trial, property, limit, cancelled));
        } catch (dev.rollcall.core.shrink.TooLargeToShrinkException large) {
            throw new TooLargeToShrinkException(large);
        }
    }
}
