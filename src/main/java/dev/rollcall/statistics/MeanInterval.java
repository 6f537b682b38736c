package dev.rollcall.statistics;

import dev.rollcall.core.engine.Promise;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A 95% confidence interval for the mean latency. Student's interval trusts the spread that it sees, and a few trials
 * of a skewed law often show too little of it, or none. So each end also makes room for outcomes that the sample missed.
 */
final class MeanInterval {
    private static final double TAIL = 0.025;

    private MeanInterval() {}

    /** For two trials or more. {@code fixedLength} says that the algorithm always takes the same number of rounds. */
    static List<Double> of(Histogram latencies, Promise promise, boolean fixedLength) {
        double trials = (double) latencies.total();
        double mean = latencies.mean();
        if (fixedLength) {
            return List.of(mean, mean);
        }
        double student = TDistribution.of(trials - 1).inverseSurvivalProbability(TAIL)
                * latencies.standardDeviation()
                / Math.sqrt(trials);
        // Outcomes with a greater share than this would have shown up in 97.5% of samples.
        double unseen = -Math.expm1(Math.log(TAIL) / trials);
        Promise.Law law = promise.law();
        double fastest = Math.min(law == null ? 1 : law.period(), latencies.atRank(1));
        double down = Math.max(student, unseen * (mean - fastest));
        double up = Math.max(student, unseen * (unseenLatency(latencies.max(), promise) - mean));
        return List.of(Math.max(fastest, mean - down), mean + up);
    }

    /** What to expect of a trial that is slower than all that were seen. */
    private static double unseenLatency(int slowestSeen, Promise promise) {
        Double bound = promise.bound();
        if (bound != null && promise.law() != null) {
            // The law has no memory: a trial that is still undecided has the whole mean ahead of it.
            return slowestSeen + bound;
        }
        return bound != null && bound >= slowestSeen ? bound : 2.0 * slowestSeen;
    }
}
