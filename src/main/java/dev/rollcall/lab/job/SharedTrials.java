package dev.rollcall.lab.job;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.plugin.RunawayException;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.TrialFailure;
import dev.rollcall.lab.statistics.Summary;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A range of one spec's trials, from which each thread takes the next few until none are left. */
final class SharedTrials {
    /** A trial takes microseconds or minutes, so a thread doubles its helping until one takes this long. */
    private static final long HELPING_NANOSECONDS = 1_000_000;

    private static final int MAX_HELPING = 1024;

    /** Is told of each trial, on the thread that ran it. */
    interface Listener {
        /** Answers whether later trials are still wanted. */
        boolean ended(int trial, TrialResult result);
    }

    private final Simulation simulation;
    private final AtomicInteger next;
    private final LongAdder done;
    private final Listener listener;

    /** It only falls, and all trials up to it are run. So the earliest failure is reported, whatever the threads did. */
    private volatile int last;

    private @Nullable TrialFailure failure;

    SharedTrials(Simulation simulation, int first, int last, LongAdder done, Listener listener) {
        this.simulation = simulation;
        this.next = new AtomicInteger(first);
        this.last = last;
        this.done = done;
        this.listener = listener;
    }

    /**
     * Call it in a fork-join pool, whose idle threads then join in.
     *
     * @throws TrialFailure if a trial threw
     * @throws CancellationException if it was stopped
     */
    Summary runOn(int threads, BooleanSupplier stopped) {
        List<ForkJoinTask<Summary>> shares = Stream.generate(() -> ForkJoinTask.adapt(() -> watchedShare(stopped)))
                .limit(threads)
                .toList();
        Summary all = new Summary();
        ForkJoinTask.invokeAll(shares).forEach(share -> all.merge(share.join()));
        if (failure != null) {
            throw failure;
        }
        return all;
    }

    private Summary watchedShare(BooleanSupplier stopped) {
        AtomicInteger current = new AtomicInteger();
        try {
            return next.get() > last ? new Summary() : Watchdog.watch(stopped, alive -> share(alive, current));
        } catch (RunawayException endless) {
            endWith(current.get(), new TrialFailure(current.get(), endless));
            return new Summary();
        }
    }

    private Summary share(BooleanSupplier stopped, AtomicInteger current) {
        Summary summary = new Summary();
        int helping = 1;
        for (int first = next.getAndAdd(helping); first <= last; first = next.getAndAdd(helping)) {
            long start = System.nanoTime();
            int trial = first;
            for (; trial < first + helping && trial <= last; trial++) {
                current.lazySet(trial);
                run(trial, summary, stopped);
            }
            done.add(trial - first);
            boolean quick = System.nanoTime() - start < HELPING_NANOSECONDS;
            helping = quick ? Math.min(MAX_HELPING, 2 * helping) : Math.max(1, helping / 2);
        }
        return summary;
    }

    private void run(int trial, Summary summary, BooleanSupplier stopped) {
        try {
            TrialResult result = simulation.run(trial, () -> stopped.getAsBoolean() || trial > last);
            summary.add(trial, result);
            if (!listener.ended(trial, result)) {
                endWith(trial, null);
            }
        } catch (OutOfMemoryError notTheTrials) {
            throw notTheTrials;
        } catch (Throwable fault) {
            if (!stopped.getAsBoolean()) {
                endWith(trial, new TrialFailure(trial, fault));
            }
        }
        if (stopped.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private synchronized void endWith(int trial, @Nullable TrialFailure reason) {
        if (trial <= last) {
            last = trial - 1;
            failure = reason;
        }
    }
}
