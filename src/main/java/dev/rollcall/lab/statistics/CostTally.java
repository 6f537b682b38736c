package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.TrialCost;
import dev.rollcall.core.engine.TrialResult;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The broadcasts and signatures of the trials in which they were counted. */
final class CostTally {
    /** A sum that outgrows a long: one round among a million processors has up to 10^12 claims. */
    private static final class Sum {
        private static final int LOW_BITS = 60;
        private static final long LOW_MASK = (1L << LOW_BITS) - 1;

        private long high;
        private long low;

        void add(long moreHigh, long more) {
            low += more & LOW_MASK;
            high += moreHigh + (more >>> LOW_BITS) + (low >>> LOW_BITS);
            low &= LOW_MASK;
        }

        double over(long count) {
            return BigDecimal.valueOf(high)
                    .multiply(BigDecimal.valueOf(1L << LOW_BITS))
                    .add(BigDecimal.valueOf(low))
                    .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
                    .doubleValue();
        }
    }

    private final Sum broadcasts = new Sum();
    private final Sum signatures = new Sum();
    private long trials;

    void add(TrialResult result) {
        TrialCost cost = result.cost();
        if (cost != null) {
            trials++;
            broadcasts.add(0, cost.broadcasts());
            signatures.add(0, cost.signatures());
        }
    }

    void merge(CostTally other) {
        trials += other.trials;
        broadcasts.add(other.broadcasts.high, other.broadcasts.low);
        signatures.add(other.signatures.high, other.signatures.low);
    }

    /** Null unless all of so many trials were counted. A mean over some would depend on when an upgrade came. */
    @Nullable
    Cost report(long allTrials) {
        return trials == allTrials ? new Cost(broadcasts.over(trials), signatures.over(trials)) : null;
    }

    void write(Encoder out) {
        out.numbers(trials, broadcasts.high, broadcasts.low, signatures.high, signatures.low);
    }

    void read(Decoder in) {
        trials = in.number();
        broadcasts.add(in.number(), in.number());
        signatures.add(in.number(), in.number());
    }
}
