package dev.rollcall.lab.statistics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A measured mean, of latencies or of their differences.
 *
 * @param ci95 the ends of its 95% confidence interval, or null after a single trial
 */
public record Estimate(double mean, @Nullable List<Double> ci95) {
    /** Whether chance had no part in it. */
    boolean isExact() {
        return ci95 != null && ci95.get(0).equals(ci95.get(1));
    }

    /** The upper end of its interval, where it has one. */
    double atMost() {
        return ci95 == null ? mean : ci95.get(1);
    }

    /**
     * This minus an independent estimate. Each end lies at the root of the summed squares of the two margins that push
     * it outwards, which keeps the room that lopsided intervals make for unseen outcomes.
     */
    public Estimate minusIndependent(Estimate other) {
        double difference = mean - other.mean;
        if (ci95 == null || other.ci95 == null) {
            return new Estimate(difference, null);
        }
        double down = StrictMath.hypot(mean - ci95.get(0), other.ci95.get(1) - other.mean);
        double up = StrictMath.hypot(ci95.get(1) - mean, other.mean - other.ci95.get(0));
        return new Estimate(difference, List.of(difference - down, difference + up));
    }
}
