package dev.rollcall.core.moves;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bounds the work and the memory of a search by counting, tells how far it is, and notices when it is cancelled. */
public final class Budget {
    /** A step is about one application of a rule, or one state made. */
    public static final long MOST_STEPS = 400_000_000;

    public static final long MOST_BYTES = 48L << 20;

    /** Progress is told in parts of this, and the last is left for the end. */
    public static final int WHOLE = 1_000;

    /** Once the answer is known, the count of outcomes is not worth a long wait. */
    private static final long STEPS_AFTER_VIOLATION = 20_000_000;

    private static final int STEPS_PER_POLL = 1 << 12;

    /** Thrown at a bound. The message says which, as a clause. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Exhausted(String reason) {
            super(reason, null, false, false);
        }
    }

    /** What a budget shares with its parts. */
    private static final class Limits {
        BooleanSupplier cancelled = () -> false;
        IntConsumer progress = done -> {};
        long mostSteps;
        long mostBytes;
        String outOfSteps = "";
        long steps;
        long nextPoll;
        long bytes;
        int done;
    }

    private final Limits limits;
    private final @Nullable Budget whole;
    private long kept;

    public Budget(BooleanSupplier cancelled, IntConsumer progress) {
        this(MOST_STEPS, MOST_BYTES, cancelled);
        limits.progress = progress;
    }

    public Budget(long mostSteps, long mostBytes, BooleanSupplier cancelled) {
        this(new Limits(), null);
        limits.mostSteps = mostSteps;
        limits.mostBytes = mostBytes;
        limits.cancelled = cancelled;
        limits.outOfSteps = "it needs more than " + mostSteps + " steps";
    }

    private Budget(Limits limits, @Nullable Budget whole) {
        this.limits = limits;
        this.whole = whole;
    }

    /** A budget under the same bounds, whose memory can be {@linkplain #drop dropped} on its own. */
    public Budget part() {
        return new Budget(limits, this);
    }

    public void spend(long more) {
        limits.steps += more;
        if (limits.steps >= limits.nextPoll) {
            limits.nextPoll = limits.steps + STEPS_PER_POLL;
            stopIfCancelled();
            reach((double) limits.steps / limits.mostSteps);
        }
        if (limits.steps > limits.mostSteps) {
            throw new Exhausted(limits.outOfSteps);
        }
    }

    public void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException("the search was cancelled");
        }
    }

    /** The steps so far. */
    public long spent() {
        return limits.steps;
    }

    /** Takes an estimate of the share of the work that is done. The progress that is told never falls. */
    public void reach(double share) {
        int done = (int) Math.min(WHOLE - 1, share * WHOLE);
        if (done > limits.done) {
            limits.done = done;
            limits.progress.accept(done);
        }
    }

    /** Accounts for something that stays in memory, by an estimate of its size. */
    public void keep(long more) {
        requireRoom(more);
        count(more);
    }

    /** Like {@link #keep}, for something that is about to be dropped again. */
    public void requireRoom(long more) {
        if (more > limits.mostBytes - limits.bytes) {
            throw new Exhausted("it needs more than " + (limits.mostBytes >> 20) + " MiB");
        }
    }

    public long kept() {
        return kept;
    }

    /** All that was kept through this budget is gone. */
    public void drop() {
        count(-kept);
    }

    private void count(long more) {
        limits.bytes += more;
        for (Budget budget = this; budget != null; budget = budget.whole) {
            budget.kept += more;
        }
    }

    /** Starts the count of steps afresh, for another search. */
    public void renew() {
        limits.steps = 0;
        limits.nextPoll = 0;
    }

    void endSoon() {
        if (limits.mostSteps - limits.steps > STEPS_AFTER_VIOLATION) {
            limits.mostSteps = limits.steps + STEPS_AFTER_VIOLATION;
            limits.outOfSteps =
                    "it searches for only " + STEPS_AFTER_VIOLATION + " more steps after the first violation";
        }
    }

    /** Does work that no bound stops, and whose steps do not count. It is for retracing what was within the bounds. */
    public <T> T unbounded(Supplier<T> work) {
        long steps = limits.steps;
        long mostSteps = limits.mostSteps;
        long mostBytes = limits.mostBytes;
        lift();
        try {
            return work.get();
        } finally {
            limits.steps = steps;
            limits.nextPoll = steps;
            limits.mostSteps = mostSteps;
            limits.mostBytes = mostBytes;
        }
    }

    /** Ends the bounds for good. */
    public void lift() {
        limits.mostSteps = Long.MAX_VALUE;
        limits.mostBytes = Long.MAX_VALUE;
    }

    /** Like {@link #lift}, for results that outlive whoever could cancel their search. */
    public void detach() {
        lift();
        limits.cancelled = () -> false;
        limits.progress = done -> {};
    }

    public boolean isCancelled() {
        return limits.cancelled.getAsBoolean();
    }
}
