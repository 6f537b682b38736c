package dev.rollcall.core.explore;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Bounds the work and the memory of a check by counting, and notices when it is cancelled. */
final class Budget {
    /** A step is about one application of a rule, or one state made. */
    static final long MOST_STEPS = 400_000_000;

    static final long MOST_BYTES = 48L << 20;

    /** Once the answer is known, the count of outcomes is not worth a long wait. */
    private static final long STEPS_AFTER_VIOLATION = 20_000_000;

    private static final int STEPS_PER_POLL = 1 << 12;

    /** Thrown at a bound. The message says which, as a clause. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Exhausted(String reason) {
            super(reason, null, false, false);
        }
    }

    private final BooleanSupplier cancelled;
    private long mostSteps;
    private long mostBytes;
    private String outOfSteps;
    private long steps;
    private long nextPoll;
    private long bytes;

    Budget(long mostSteps, long mostBytes, BooleanSupplier cancelled) {
        this.mostSteps = mostSteps;
        this.mostBytes = mostBytes;
        this.cancelled = cancelled;
        this.outOfSteps = "it needs more than " + mostSteps + " steps";
    }

    void spend(long more) {
        steps += more;
        if (steps >= nextPoll) {
            nextPoll = steps + STEPS_PER_POLL;
            if (isCancelled()) {
                throw new CancellationException("the check was cancelled");
            }
        }
        if (steps > mostSteps) {
            throw new Exhausted(outOfSteps);
        }
    }

    /** Accounts for something that stays in memory, by an estimate of its size. */
    void keep(long more) {
        requireRoom(more);
        bytes += more;
    }

    /** Like {@link #keep}, for something that is about to be dropped again. */
    void requireRoom(long more) {
        if (more > mostBytes - bytes) {
            throw new Exhausted("it needs more than " + (mostBytes >> 20) + " MiB");
        }
    }

    /** Runs a part of the search that drops all it kept when it ends. */
    <T> T scoped(Supplier<T> part) {
        long before = bytes;
        T result = part.get();
        bytes = before;
        return result;
    }

    void violationFound() {
        if (mostSteps - steps > STEPS_AFTER_VIOLATION) {
            mostSteps = steps + STEPS_AFTER_VIOLATION;
            outOfSteps = "it searches for only " + STEPS_AFTER_VIOLATION + " more steps after the first violation";
        }
    }

    /** Ends the bounds, so that counterexamples can be written out. That retraces steps that were within them. */
    void lift() {
        mostSteps = Long.MAX_VALUE;
        mostBytes = Long.MAX_VALUE;
    }

    boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
