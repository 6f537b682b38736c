package dev.rollcall.cli;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.run.TrialFailure;
import dev.rollcall.lab.statistics.Summary;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A range of one spec's trials, from which each thread takes the next few until none are left. */
final class SharedTrials {
    /** A trial takes microseconds or minutes, so a thread doubles its helping until one takes this long. */
    private static final long HELPING_NANOSECONDS = 1_000_000;

    private static final int MAX_HELPING = 1024;

    private final Simulation simulation;
    private final AtomicInteger next;
    private final LongAdder done;

    /** A failure lowers it, so that the earliest failing trial is the one reported, whatever the threads did. */
    private volatile int last;

    private @Nullable TrialFailure failure;

    SharedTrials(Simulation simulation, int first, int last, LongAdder done) {
        this.simulation = simulation;
        this.next = new AtomicInteger(first);
        this.last = last;
        this.done = done;
    }

    /** Call it in a fork-join pool, whose idle threads then join in. Throws {@link TrialFailure}. */
    Summary runOn(int threads) {
        List<ForkJoinTask<Summary>> shares = Stream.generate(() -> ForkJoinTask.adapt(this::share))
                .limit(threads)
                .toList();
        Summary all = new Summary();
        ForkJoinTask.invokeAll(shares).forEach(share -> all.merge(share.join()));
        if (failure != null) {
            throw failure;
        }
        return all;
    }

    private Summary share() {
        Summary summary = new Summary();
        int helping = 1;
        for (int first = next.getAndAdd(helping); first <= last; first = next.getAndAdd(helping)) {
            long start = System.nanoTime();
            int trial = first;
            for (; trial < first + helping && trial <= last; trial++) {
                run(trial, summary);
            }
            done.add(trial - first);
            boolean quick = System.nanoTime() - start < HELPING_NANOSECONDS;
            helping = quick ? Math.min(MAX_HELPING, 2 * helping) : Math.max(1, helping / 2);
        }
        return summary;
    }

    private void run(int trial, Summary summary) {
        try {
            summary.add(trial, simulation.run(trial, () -> trial > last));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            fail(trial, fault);
        }
    }

    private synchronized void fail(int trial, Throwable fault) {
        if (trial <= last) {
            last = trial - 1;
            failure = new TrialFailure(trial, fault);
        }
    }
}
