package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.run.TrialFailure;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.statistics.Summary;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.trial.Chunk;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;

/**
 * As many trials of a range as fit in a fraction of a second, and at least one.
 *
 * <p>Trials cost from microseconds to minutes and nothing predicts which, so chunks are cut by the clock. In the short
 * lane a trial that overstays is dropped, and the range moves to the long one.
 */
final class TimeSlice {
    private static final Duration QUICK_TRIAL = Duration.ofMillis(30);

    final Instant startedAt = Times.now();
    final Chunk chunk;
    final Summary summary = new Summary();
    private final TrialRange range;
    private final Lane lane;
    private long nanoseconds;
    private boolean overstayed;

    private TimeSlice(TrialRange range, Lane lane) {
        this.chunk = new Chunk(range.first());
        this.range = range;
        this.lane = lane;
    }

    static TimeSlice take(Simulation simulation, TrialRange range, Lane lane, Deadlines deadlines) {
        TimeSlice slice = new TimeSlice(range, lane);
        int end = Math.min(range.end(), range.first() + Chunk.MAX_TRIALS);
        long start = System.nanoTime();
        int trial = range.first();
        try {
            for (;
                    trial < end
                            && (trial == range.first() || !deadlines.timeIsUp().getAsBoolean());
                    trial++) {
                TrialResult result = simulation.run(trial, deadlines.abandon());
                slice.chunk.add(TrialItem.latency(result), TrialItem.violations(result), result.fingerprint());
                slice.summary.add(trial, result);
            }
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            // A plug-in's rule can throw a CancellationException of its own.
            if (!(fault instanceof CancellationException && deadlines.abandon().getAsBoolean())) {
                throw new TrialFailure(trial, fault);
            }
            slice.overstayed = !deadlines.stopped().getAsBoolean();
        }
        slice.nanoseconds = System.nanoTime() - start;
        return slice;
    }

    /** The range that it was taken from. */
    TrialRange range() {
        return range;
    }

    Lane nextLane() {
        if (overstayed) {
            return Lane.LONG;
        }
        return nanoseconds < QUICK_TRIAL.toNanos() * chunk.size() ? Lane.SHORT : lane;
    }

    /** The most parts that so many more trials are worth cutting into, since each task costs a few milliseconds. */
    int worthwhileParts(int trials) {
        if (chunk.size() == 0) {
            return trials;
        }
        double milliseconds = nanoseconds / 1e6 / chunk.size() * trials;
        return (int) Math.max(1, Math.min(trials, milliseconds / Deadlines.FIRST_SLICE_MILLISECONDS));
    }
}
