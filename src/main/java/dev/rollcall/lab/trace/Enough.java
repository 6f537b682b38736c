package dev.rollcall.lab.trace;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Stops a trial of which the rest is not wanted. */
final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Enough() {
        super(null, null, false, false);
    }

    /** Hands all that the source gives to {@code taker}, until that says that it has enough. */
    static <T> void takeUntil(Consumer<Consumer<T>> source, Predicate<T> taker) {
        try {
            source.accept(next -> {
                if (taker.test(next)) {
                    throw new Enough();
                }
            });
        } catch (Enough expected) {
            // The source has been stopped.
        }
    }
}
