package dev.rollcall.lab.statistics;

import java.math.BigInteger;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.PrimitiveIterator;

/** Estimates how much slower one experiment is than another from the differences of their trials, one by one. */
public final class PairedDifferences {
    private PairedDifferences() {}

    /**
     * The mean of the first latencies minus that of the baseline's. Both have the same trials in the same order, at
     * least one, and all decided.
     */
    public static Estimate estimate(
            Estimate first,
            PrimitiveIterator.OfInt firstLatencies,
            Estimate baseline,
            PrimitiveIterator.OfInt baselineLatencies) {
        IntSummaryStatistics differences = new IntSummaryStatistics();
        // 10^8 trials that each differ by 10^5 rounds give 10^18, which a long holds.
        long squares = 0;
        while (firstLatencies.hasNext() || baselineLatencies.hasNext()) {
            int difference = firstLatencies.nextInt() - baselineLatencies.nextInt();
            differences.accept(difference);
            squares += (long) difference * difference;
        }
        long trials = differences.getCount();
        double mean = differences.getAverage();
        if (trials < 2) {
            return new Estimate(mean, null);
        }
        if (first.isExact() && baseline.isExact()) {
            return new Estimate(mean, List.of(mean, mean));
        }
        double student = MeanInterval.student(
                trials, Histogram.standardDeviation(trials, differences.getSum(), BigInteger.valueOf(squares)));
        // Equal differences do not prove that all are equal. In a trial beyond those seen, one side has fallen further
        // behind, and a law without memory then has its whole mean still to go. Few trials understate that mean.
        double unseen = MeanInterval.unseenShare(trials);
        double down = Math.max(student, unseen * (mean - differences.getMin() + baseline.atMost()));
        double up = Math.max(student, unseen * (differences.getMax() - mean + first.atMost()));
        return new Estimate(mean, List.of(mean - down, mean + up));
    }
}
