package dev.rollcall.cli;

import dev.rollcall.cli.console.ProgressDisplay;
import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.job.Outcome;
import dev.rollcall.lab.job.Runner;
import dev.rollcall.lab.output.PrintedTable;
import dev.rollcall.lab.sweep.Plan;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiPredicate;

/**
 * Runs rows on several threads. A thread takes a row of its own while there is one, and else helps with the trials of
 * another. After Ctrl-C, the rows that have not ended are cancelled.
 *
 * @param <S> the spec of a row
 */
final class RowPool<S> {
    /** How far rows may run ahead of the oldest one that has not ended, for each thread. It bounds the memory. */
    private static final int ROWS_AHEAD = 32;

    private final Streams streams;
    private final int threads;
    private final JobKind<S> kind;
    private final Runner<S> runner;

    /** By their numbers, the rows that some thread is working on. */
    private final NavigableMap<Integer, Plan.Row<S>> started = new ConcurrentSkipListMap<>();

    private volatile boolean abandoned;

    private record Running<S>(Plan.Row<S> row, ForkJoinTask<Outcome> outcome) {}

    RowPool(Streams streams, int threads, JobKind<S> kind, Runner<S> runner) {
        this.streams = streams;
        this.threads = threads;
        this.kind = kind;
        this.runner = runner;
    }

    /**
     * Shows the progress, and hands on the outcomes in the order of the rows, on the caller's thread.
     *
     * @param ended answers whether to go on
     */
    void run(Iterator<Plan.Row<S>> rows, int size, BiPredicate<Plan.Row<S>, Outcome> ended) {
        streams.interruption().defer();
        ForkJoinPool pool = new ForkJoinPool(threads);
        ProgressDisplay display =
                ProgressDisplay.start(streams, runner.unit(), () -> runner.progress(size), this::oldestRunning);
        try (display) {
            Deque<Running<S>> running = new ArrayDeque<>();
            while (rows.hasNext() || !running.isEmpty()) {
                if (running.size() < ROWS_AHEAD * threads && rows.hasNext()) {
                    Plan.Row<S> row = rows.next();
                    running.add(new Running<>(row, pool.submit(() -> outcomeOf(row))));
                } else {
                    Running<S> oldest = running.remove();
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

    /** Empty if the rows have nothing to tell them apart. */
    private String oldestRunning() {
        var oldest = started.firstEntry();
        return oldest == null || oldest.getValue().parameters().isEmpty()
                ? ""
                : PrintedTable.printable(oldest.getValue().label());
    }

    private boolean isStopped() {
        return abandoned || streams.interruption().isRequested();
    }

    /** Whatever a plug-in throws fails its row alone. */
    private Outcome outcomeOf(Plan.Row<S> row) {
        S spec = row.spec();
        started.put(row.number(), row);
        try {
            return isStopped() ? Outcome.cancelled(kind.unstarted(spec)) : runner.run(spec, this::isStopped);
        } catch (OutOfMemoryError | UncheckedIOException notTheRows) {
            throw notTheRows;
        } catch (Throwable fault) {
            return fault instanceof CancellationException && isStopped()
                    ? Outcome.cancelled(kind.unstarted(spec))
                    : Outcome.failed(kind.unstarted(spec), Faults.describe(fault));
        } finally {
            started.remove(row.number());
        }
    }
}
