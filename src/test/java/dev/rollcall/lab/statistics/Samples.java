package dev.rollcall.lab.statistics;

import dev.rollcall.core.protocol.Bound;
import java.util.Random;

/** Made-up latencies and bounds, for tests of the statistics alone. */
final class Samples {
    private Samples() {}

    static Bound law(double probability) {
        return new Bound(10 / probability, new Bound.Law(10, probability, 0), "a law", true);
    }

    static Bound worstCase(double bound) {
        return new Bound(bound, null, "a bound", true);
    }

    /** From pairs of a round and its number of trials. */
    static Histogram histogram(long... pairs) {
        Histogram histogram = new Histogram();
        for (int index = 0; index < pairs.length; index += 2) {
            histogram.add((int) pairs[index], pairs[index + 1]);
        }
        return histogram;
    }

    static Sample decided(long... pairs) {
        return new Sample(histogram(pairs), 0, 100_000);
    }

    static Sample geometric(Random random, double probability, int trials, int maxRounds) {
        Histogram histogram = new Histogram();
        for (int trial = 0; trial < trials; trial++) {
            int latency = 10;
            while (random.nextDouble() >= probability) {
                latency += 10;
            }
            if (latency <= maxRounds) {
                histogram.add(latency, 1);
            }
        }
        return new Sample(histogram, trials - histogram.total(), maxRounds);
    }
}
