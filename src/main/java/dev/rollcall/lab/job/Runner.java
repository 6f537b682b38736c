package dev.rollcall.lab.job;

import dev.rollcall.lab.run.Progress;
import java.util.PrimitiveIterator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Runs the jobs of one command, several at a time.
 *
 * @param <S> the spec of a job
 */
public interface Runner<S> extends AutoCloseable {
    /** What is wanted of a job that has trials. */
    enum Aim {
        RESULT,
        RESULT_AND_LATENCIES,
        /** It ends there, and has no result. */
        FIRST_VIOLATION
    }

    /** Is called in a fork-join pool. It may throw {@link java.util.concurrent.CancellationException} once stopped. */
    Outcome run(S spec, BooleanSupplier stopped);

    /** Of all jobs together, of which there are this many. */
    Progress progress(int jobs);

    /** What that progress counts. */
    String unit();

    /** The latencies of a completed job's trials, in their order, with 0 for an undecided one. Empty unless kept. */
    default PrimitiveIterator.OfInt latencies(Outcome outcome) {
        return IntStream.empty().iterator();
    }

    @Override
    default void close() {}
}
