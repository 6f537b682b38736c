package dev.rollcall.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.storage.Times;
import dev.rollcall.statistics.Summary;
import dev.rollcall.trial.Chunk;
import dev.rollcall.trial.TrialItem;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * One turn of a worker at a range: as many trials as fit in a fraction of a second, and at least one.
 *
 * <p>Trials cost from microseconds to minutes and nothing predicts which, so chunks are cut by the clock. In the short
 * lane a trial that overstays is dropped, and the range moves to the long one.
 */
final class TimeSlice {
    private static final long TURN_MILLISECONDS = 300;

    /** The first turn is brief, so that other workers soon get their share. */
    private static final long FIRST_TURN_MILLISECONDS = 60;

    private static final long SHORT_LANE_MILLISECONDS = 800;
    private static final long QUICK_TRIAL_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(30);

    final Instant startedAt = Times.now();
    final Chunk chunk;
    final Summary summary = new Summary();
    private final Lane lane;
    private long nanoseconds;
    private boolean overstayed;

    private TimeSlice(int first, Lane lane) {
        this.chunk = new Chunk(first);
        this.lane = lane;
    }

    static TimeSlice take(Simulation simulation, TrialRange range, Lane lane, BooleanSupplier stopped) {
        TimeSlice turn = new TimeSlice(range.first(), lane);
        boolean first = range.urgentTurns() == TrialRange.URGENT_TURNS;
        BooleanSupplier over = orAfter(first ? FIRST_TURN_MILLISECONDS : TURN_MILLISECONDS, stopped);
        BooleanSupplier drop = limited(lane, stopped);
        int end = Math.min(range.end(), range.first() + Chunk.MAX_TRIALS);
        long start = System.nanoTime();
        int trial = range.first();
        try {
            for (; trial < end && (trial == range.first() || !over.getAsBoolean()); trial++) {
                TrialResult result = simulation.run(trial, drop);
                turn.chunk.add(TrialItem.latency(result), TrialItem.violations(result), result.fingerprint());
                turn.summary.add(trial, result);
            }
        } catch (CancellationException dropped) {
            turn.overstayed = !stopped.getAsBoolean();
        } catch (RuntimeException fault) {
            throw new TrialFailure(trial, fault);
        }
        turn.nanoseconds = System.nanoTime() - start;
        return turn;
    }

    /** Says stop when told to, and in the short lane also when a step that starts now has taken too long. */
    static BooleanSupplier limited(Lane lane, BooleanSupplier stopped) {
        return lane == Lane.SHORT ? orAfter(SHORT_LANE_MILLISECONDS, stopped) : stopped;
    }

    Lane nextLane() {
        if (overstayed) {
            return Lane.LONG;
        }
        return nanoseconds < QUICK_TRIAL_NANOSECONDS * chunk.size() ? Lane.SHORT : lane;
    }

    /** The most parts that so many more trials are worth cutting into, since each task costs a few milliseconds. */
    int worthwhileParts(int trials) {
        if (chunk.size() == 0) {
            return trials;
        }
        double milliseconds = nanoseconds / 1e6 / chunk.size() * trials;
        return (int) Math.max(1, Math.min(trials, milliseconds / FIRST_TURN_MILLISECONDS));
    }

    /** A timer sets a flag, because reading the clock in every round would slow the quickest trials. */
    private static BooleanSupplier orAfter(long milliseconds, BooleanSupplier stopped) {
        var timer = new CompletableFuture<Boolean>().completeOnTimeout(true, milliseconds, TimeUnit.MILLISECONDS);
        return () -> timer.isDone() || stopped.getAsBoolean();
    }
}
