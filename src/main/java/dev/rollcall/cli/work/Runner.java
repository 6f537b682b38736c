package dev.rollcall.cli.work;

import dev.rollcall.lab.run.Progress;
import java.util.function.BooleanSupplier;

/**
 * Runs the rows of one command, several at a time.
 *
 * @param <S> the spec of a row
 */
public interface Runner<S> {
    /** Is called in a fork-join pool. It may throw {@link java.util.concurrent.CancellationException} once stopped. */
    Outcome run(S spec, BooleanSupplier stopped);

    /** The progress of a row before it has started. */
    Progress unstarted(S spec);

    /** Of all rows together, of which there are this many. */
    Progress progress(int rows);

    /** What that progress counts. */
    String unit();
}
