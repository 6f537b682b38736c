package dev.rollcall.lab.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The interval of a difference between two mean latencies. */
class DifferenceTest {
    private static final int SAMPLES = 1_000;

    private static Estimate estimate(int[] latencies, double probability) {
        Histogram histogram = new Histogram();
        Arrays.stream(latencies).forEach(latency -> histogram.add(latency, 1));
        return new Estimate(histogram.mean(), MeanInterval.of(histogram, Samples.law(probability), false));
    }

    private static Estimate paired(Estimate first, int[] firsts, Estimate second, int[] seconds) {
        return PairedDifferences.estimate(
                first,
                Arrays.stream(firsts).iterator(),
                second,
                Arrays.stream(seconds).iterator());
    }

    @Test
    void aLargeSampleHasStudentsIntervalOfItsDifferences() {
        int[] slower =
                IntStream.range(0, 1000).map(trial -> trial % 2 == 0 ? 30 : 10).toArray();
        int[] faster = IntStream.range(0, 1000).map(trial -> 10).toArray();
        Estimate difference = paired(estimate(faster, 0.5), faster, estimate(slower, 0.5), slower);

        // t(999) = 1.962341, and the differences have a standard deviation of 10.005004.
        assertThat(difference.mean()).isEqualTo(-10);
        assertThat(difference.ci95().get(0)).isCloseTo(-10.620857, within(1e-5));
        assertThat(difference.ci95().get(1)).isCloseTo(-9.379143, within(1e-5));
    }

    @Test
    void equalDifferencesLeaveRoomForOthersUnlessChanceHadNoPart() {
        int[] latencies =
                IntStream.range(0, 1000).map(trial -> trial % 2 == 0 ? 30 : 10).toArray();
        Estimate drawn = estimate(latencies, 0.5);
        assertThat(paired(drawn, latencies, drawn, latencies).ci95())
                .satisfiesExactly(
                        low -> assertThat(low).isBetween(-0.08, -0.07),
                        high -> assertThat(high).isBetween(0.07, 0.08));

        Estimate sixteen = new Estimate(16, List.of(16.0, 16.0));
        Estimate seven = new Estimate(7, List.of(7.0, 7.0));
        assertThat(paired(sixteen, new int[] {16, 16}, seven, new int[] {7, 7}).ci95())
                .containsExactly(9.0, 9.0);
        assertThat(sixteen.minusIndependent(seven).ci95()).containsExactly(9.0, 9.0);
    }

    @Test
    void oneTrialGivesNoInterval() {
        Estimate thirty = new Estimate(30, null);
        Estimate ten = new Estimate(10, null);
        assertThat(paired(thirty, new int[] {30}, ten, new int[] {10}))
                .isEqualTo(new Estimate(20, null))
                .isEqualTo(thirty.minusIndependent(ten));
    }

    /** Two oracles that see the same coins, as rows of a batch do. The closer they are, the fewer trials differ. */
    @ParameterizedTest
    @CsvSource({"0.25,0.5", "0.45,0.5", "0.499,0.5", "0.9,0.99", "0.1,0.11"})
    void bothIntervalsCoverTheTrueDifference(double slow, double fast) {
        Random random = new Random(1);
        double truth = 10 / slow - 10 / fast;
        for (int trials : new int[] {3, 30, 300}) {
            int[] covered = new int[2];
            for (int sample = 0; sample < SAMPLES; sample++) {
                int[][] shared = latencies(random, slow, fast, trials);
                int[] apart = latencies(random, slow, fast, trials)[1];
                Estimate first = estimate(shared[0], slow);
                covered[0] += covers(paired(first, shared[0], estimate(shared[1], fast), shared[1]), truth);
                covered[1] += covers(first.minusIndependent(estimate(apart, fast)), truth);
            }
            // Three standard errors of 1,000 samples are two points.
            assertThat(Math.min(covered[0], covered[1]) / (double) SAMPLES)
                    .as("%d trials", trials)
                    .isGreaterThan(0.925);
        }
    }

    private static int covers(Estimate estimate, double truth) {
        return estimate.ci95().get(0) <= truth && truth <= estimate.ci95().get(1) ? 1 : 0;
    }

    private static int[][] latencies(Random random, double slow, double fast, int trials) {
        int[][] latencies = new int[2][trials];
        for (int trial = 0; trial < trials; trial++) {
            for (int round = 10; latencies[0][trial] == 0; round += 10) {
                double coin = random.nextDouble();
                latencies[0][trial] = coin < slow ? round : 0;
                if (coin < fast && latencies[1][trial] == 0) {
                    latencies[1][trial] = round;
                }
            }
        }
        return latencies;
    }
}
