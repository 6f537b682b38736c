package dev.rollcall.lab.statistics;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.rollcall.core.protocol.Bound;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A 95% confidence interval for the mean latency. Student's interval trusts the spread that it sees, and a few trials
 * of a skewed law often show too little of it, or none. So each end also makes room for outcomes that the sample missed.
 */
final class MeanInterval {
    private static final double TAIL = 0.025;

    /** By the number of trials, which the rows of a batch share. Finding one costs as much as many trials. */
    private static final LoadingCache<Long, Double> QUANTILES = Caffeine.newBuilder()
            .maximumSize(64)
            .build(trials -> TDistribution.of((double) (trials - 1)).inverseSurvivalProbability(TAIL));

    private MeanInterval() {}

    /** For two trials or more. {@code alwaysEqual} says that no trial can take another number of rounds. */
    static List<Double> of(Histogram latencies, Bound bound, boolean alwaysEqual) {
        double mean = latencies.mean();
        if (alwaysEqual) {
            return List.of(mean, mean);
        }
        double student = student(latencies.total(), latencies.standardDeviation());
        double unseen = unseenShare(latencies.total());
        Bound.Law law = bound.law();
        double fastest = Math.min(law == null ? 1 : law.period(), latencies.atRank(1));
        double down = Math.max(student, unseen * (mean - fastest));
        double up = Math.max(student, unseen * (unseenLatency(latencies.max(), bound) - mean));
        return List.of(Math.max(fastest, mean - down), mean + up);
    }

    /** Half the width of Student's interval. */
    static double student(long trials, double standardDeviation) {
        return QUANTILES.get(trials) * standardDeviation / Math.sqrt((double) trials);
    }

    /** Outcomes with a greater share than this would have shown up in 97.5% of samples. */
    static double unseenShare(long trials) {
        return -Math.expm1(Math.log(TAIL) / (double) trials);
    }

    /** What to expect of a trial that is slower than all that were seen. */
    private static double unseenLatency(int slowestSeen, Bound bound) {
        Double rounds = bound.rounds();
        if (rounds != null && bound.law() != null) {
            // The law has no memory: a trial that is still undecided has the whole mean ahead of it.
            return slowestSeen + rounds;
        }
        return rounds != null && rounds >= slowestSeen ? rounds : 2.0 * slowestSeen;
    }
}
