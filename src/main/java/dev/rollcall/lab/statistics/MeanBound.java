package dev.rollcall.lab.statistics;

import dev.rollcall.core.protocol.Bound;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * Judges a bound on the mean by the exact tails of its law. Under the law each trial takes a geometric number of
 * periods, so all trials together take a negative binomial number.
 */
final class MeanBound {
    /** The level of each test. Two can give {@code exceeds}, so chance gives it in under 0.08% of 100,000 rows. */
    static final double PROOF = 4e-9;

    /** A tail under this is no proof, but it is too unlikely to be called a match. */
    static final double DOUBT = 1e-4;

    private final Sample sample;
    private final int leadIn;
    private final String whose;
    private final int period;
    private final double probability;
    private final double bound;
    private final double trials;

    MeanBound(Sample sample, Bound.Law law, double bound, boolean published) {
        this.sample = sample;
        this.leadIn = law.leadIn();
        this.whose = published ? "the paper's" : "the protocol's";
        this.period = law.period();
        this.probability = law.probability();
        this.bound = bound;
        this.trials = (double) sample.trials();
    }

    Judgement judge() {
        Histogram decided = sample.decided();
        long periodsAllowed = Math.max(0, sample.maxRounds() - leadIn) / period;
        // An undecided trial counts for the least that it can take, which can only make the upper tail larger.
        double periods = (double) (sample.undecided() * (periodsAllowed + 1)
                + decided.rounds()
                        .mapToLong(round -> periodsOf(round) * decided.count(round))
                        .sum());
        double slowTail = chanceOfAtLeast(periods);
        if (sample.undecided() > 0) {
            return judgeUndecided(Math.min(slowTail, chanceOfSoManyUndecided(periodsAllowed)));
        }
        double fastTail = chanceOfAtMost(periods);
        if (slowTail < PROOF) {
            return ofMean(
                    BoundVerdict.EXCEEDS,
                    "The mean of %s rounds exceeds " + whose + " bound of %s by more than chance explains.");
        }
        if (fastTail < PROOF) {
            return ofMean(
                    BoundVerdict.BELOW,
                    "The mean of %s rounds is below " + whose + " bound of %s by more than chance explains.");
        }
        if (Math.min(slowTail, fastTail) < DOUBT) {
            return ofMean(
                    BoundVerdict.UNKNOWN,
                    "No verdict: the mean of %s rounds is far from " + whose
                            + " bound of %s, but chance is not ruled out. Run more trials.");
        }
        if (!tellsAFactorOfTwo()) {
            return ofMean(
                    BoundVerdict.UNKNOWN,
                    "No verdict: there are too few trials to compare the mean of %s rounds with " + whose
                            + " bound of %s. Run 100 or more.");
        }
        return ofMean(BoundVerdict.MATCHES, "The mean of %s rounds matches " + whose + " bound of %s, within chance.");
    }

    /** A trial that ends within the lead-in counts as one period, the least that the law has. */
    private long periodsOf(int latency) {
        return Math.max(1, (latency - leadIn + period - 1) / period);
    }

    private Judgement ofMean(BoundVerdict verdict, String template) {
        return Judgement.of(verdict, template, sample.decided().mean(), bound);
    }

    private Judgement judgeUndecided(double tail) {
        String facts = "%s of %s trials had not decided by round %s";
        return Judgement.of(
                tail < PROOF ? BoundVerdict.EXCEEDS : BoundVerdict.UNKNOWN,
                tail < PROOF
                        ? "The latency exceeds the law behind " + whose + " bound by more than chance explains: "
                                + facts + ", and the bound is %s."
                        : "No verdict: " + facts + ", so there is no mean to compare with " + whose
                                + " bound of %s. Raise maxRounds.",
                sample.undecided(),
                sample.trials(),
                sample.maxRounds(),
                bound);
    }

    /** Whether this many trials would prove a mean of twice the bound, and one of half the bound if that can occur. */
    private boolean tellsAFactorOfTwo() {
        double expected = trials / probability;
        return chanceOfAtLeast(2 * expected) < PROOF && (expected / 2 < trials || chanceOfAtMost(expected / 2) < PROOF);
    }

    // The tails are written as the beta function that they equal, since the library's discrete laws count in an int.

    private double chanceOfAtMost(double periods) {
        return BetaDistribution.of(trials, periods - trials + 1).cumulativeProbability(probability);
    }

    private double chanceOfAtLeast(double periods) {
        return periods <= trials
                ? 1
                : BetaDistribution.of(trials, periods - trials).survivalProbability(probability);
    }

    /** The binomial tail. It tells what the sum cannot when {@code maxRounds} cuts trials off before the mean. */
    private double chanceOfSoManyUndecided(long periodsAllowed) {
        double undecided = (double) sample.undecided();
        return BetaDistribution.of(undecided, trials - undecided + 1)
                .cumulativeProbability(Math.pow(1 - probability, (double) periodsAllowed));
    }
}
