package dev.rollcall.core.protocol;

import org.jspecify.annotations.Nullable;

/**
 * What a protocol promises about the latency of a spec.
 *
 * @param rounds a bound on the mean if there is a {@code law}, else on every trial; null if an assumption is missing
 * @param law a law that the latency follows at worst
 * @param reason where the bound comes from, or the assumption that is missing, as a clause
 * @param published whether a paper states it
 */
public record Bound(@Nullable Double rounds, @Nullable Law law, String reason, boolean published) {
    /** The latency is {@code leadIn} rounds and k periods with probability p(1-p)^(k-1). */
    public record Law(int period, double probability, int leadIn) {}

    public Bound {
        if (reason.isBlank() || (rounds != null && !(rounds > 0 && Double.isFinite(rounds)))) {
            throw new IllegalArgumentException("a bound needs a reason, and a positive number of rounds or none");
        }
    }

    /** There is no bound, since an assumption is missing. */
    public static Bound none(String missing) {
        return new Bound(null, null, missing, false);
    }

    /** Every trial has ended by this round. */
    public static Bound worstCase(int rounds, String reason) {
        return new Bound((double) rounds, null, reason, false);
    }

    /** All decide in the first period whose election is good. A lead-in comes on top. */
    public static Bound firstGoodElection(Conditions conditions, String reason) {
        return geometric(
                conditions.leadIn(), conditions.period(), conditions.goodElections(), conditions.outOf(), reason);
    }

    /** Each period succeeds {@code successes} times in {@code outOf}, and all have decided {@code leadIn} rounds later. */
    public static Bound geometric(int leadIn, int period, double successes, int outOf, String reason) {
        double mean = leadIn + period * (double) outOf / successes;
        return Double.isFinite(mean)
                ? new Bound(mean, new Law(period, successes / outOf, leadIn), reason, false)
                : none("an election must have some chance to be good");
    }

    /** This, marked as a paper's. */
    public Bound asPublished() {
        return new Bound(rounds, law, reason, true);
    }
}
