package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.Spec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says how many trials of a spec to run. Run trials 1 to {@link #nextLook}, and repeat until {@link #stopsAfter} them.
 * The looks come at fixed numbers of trials, so the number run depends on the spec alone, and not on who runs them.
 *
 * @param cap the most trials; without a precision, all of them
 * @param precision the half-width of the mean's interval, in rounds, that is narrow enough
 */
public record StoppingRule(Spec spec, int cap, @Nullable Double precision) {
    public static final int FIRST_LOOK = 1_000;

    /** The number of trials at the first look that comes after {@code done} of them; never more than the cap. */
    public int nextLook(long done) {
        long look = precision == null ? cap : FIRST_LOOK;
        while (look <= done && look < cap) {
            look *= 2;
        }
        return (int) Math.min(look, cap);
    }

    /** Whether the run ends with this summary of its first trials. Between two looks it never does. */
    public boolean stopsAfter(Summary summary) {
        long trials = summary.trials();
        if (trials >= cap) {
            return true;
        }
        // After an undecided trial there is no mean, and more trials will not bring one.
        return trials == nextLook(trials - 1)
                && (summary.undecided() > 0 || Boolean.TRUE.equals(isReachedBy(Latency.of(summary, spec))));
    }

    /** The result of a run that ended with this summary. */
    public Result result(Summary summary) {
        return Result.of(summary, this);
    }

    /** Null without a precision. */
    @Nullable
    Boolean isReachedBy(Latency latency) {
        if (precision == null) {
            return null;
        }
        List<Double> interval = latency.ci95();
        return interval != null && (interval.get(1) - interval.get(0)) / 2 <= precision;
    }
}
