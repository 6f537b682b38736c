package dev.rollcall.service.sampling;

import dev.rollcall.service.platform.queue.Lane;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * When one run of a task must give its thread back.
 *
 * @param timeIsUp says to start nothing more
 * @param abandon says to drop what is under way: when stopped, or in the short lane once it has taken far too long
 * @param stopped says that the task was cancelled or lost, or that the node is stopping
 */
record Deadlines(BooleanSupplier timeIsUp, BooleanSupplier abandon, BooleanSupplier stopped) {
    static final long SLICE_MILLISECONDS = 300;

    /** An experiment's first slice is brief, so that other workers soon get their share. */
    static final long FIRST_SLICE_MILLISECONDS = 60;

    private static final long SHORT_LANE_MILLISECONDS = 800;

    static Deadlines startingNow(long milliseconds, Lane lane, BooleanSupplier stopped) {
        return new Deadlines(
                orAfter(milliseconds, stopped),
                lane == Lane.SHORT ? orAfter(SHORT_LANE_MILLISECONDS, stopped) : stopped,
                stopped);
    }

    /** A timer sets a flag, because reading the clock in every round would slow the quickest trials. */
    static BooleanSupplier orAfter(long milliseconds, BooleanSupplier stopped) {
        var timer = new CompletableFuture<Boolean>().completeOnTimeout(true, milliseconds, TimeUnit.MILLISECONDS);
        return () -> timer.isDone() || stopped.getAsBoolean();
    }
}
