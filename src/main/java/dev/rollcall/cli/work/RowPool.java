package dev.rollcall.cli.work;

import dev.rollcall.cli.console.ProgressDisplay;
import dev.rollcall.cli.console.Streams;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Runs rows on several threads. A thread takes a row of its own while there is one, and else helps with the trials of
 * another. After Ctrl-C, the rows that have not ended are cancelled.
 *
 * @param <S> the spec of a row
 */
public final class RowPool<S> {
    /** How far rows may run ahead of the oldest one that has not ended, for each thread. It bounds the memory. */
    private static final int ROWS_AHEAD = 32;

    private final Streams streams;
    private final int threads;
    private final Runner<S> runner;
    private volatile boolean abandoned;

    private record Running<R>(R row, ForkJoinTask<Outcome> outcome) {}

    public RowPool(Streams streams, int threads, Runner<S> runner) {
        this.streams = streams;
        this.threads = threads;
        this.runner = runner;
    }

    /**
     * Shows the progress, and hands on the outcomes in the order of the rows, on the caller's thread.
     *
     * @param ended answers whether to go on
     */
    public <R> void run(Iterator<R> rows, int size, Function<R, S> specOf, BiPredicate<R, Outcome> ended) {
        streams.interruption().defer();
        ForkJoinPool pool = new ForkJoinPool(threads);
        ProgressDisplay display = ProgressDisplay.start(streams, runner.unit(), () -> runner.progress(size));
        try (display) {
            Deque<Running<R>> running = new ArrayDeque<>();
            while (rows.hasNext() || !running.isEmpty()) {
                if (running.size() < ROWS_AHEAD * threads && rows.hasNext()) {
                    R row = rows.next();
                    running.add(new Running<>(row, pool.submit(() -> outcomeOf(specOf.apply(row)))));
                } else {
                    Running<R> oldest = running.remove();
                    if (!ended.test(oldest.row, oldest.outcome.join())) {
                        return;
                    }
                }
            }
        } finally {
            abandoned = true;
            pool.shutdownNow();
        }
    }

    private boolean isStopped() {
        return abandoned || streams.interruption().isRequested();
    }

    /** Whatever a plug-in throws fails its row alone. */
    private Outcome outcomeOf(S spec) {
        try {
            return isStopped() ? Outcome.cancelled(runner.unstarted(spec)) : runner.run(spec, this::isStopped);
        } catch (OutOfMemoryError | UncheckedIOException notTheRows) {
            throw notTheRows;
        } catch (Throwable fault) {
            return fault instanceof CancellationException && isStopped()
                    ? Outcome.cancelled(runner.unstarted(spec))
                    : Outcome.failed(runner.unstarted(spec), Faults.describe(fault));
        }
    }
}
