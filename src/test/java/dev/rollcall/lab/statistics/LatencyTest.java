package dev.rollcall.lab.statistics;

import static dev.rollcall.lab.statistics.Samples.decided;
import static dev.rollcall.lab.statistics.Samples.histogram;
import static dev.rollcall.lab.statistics.Samples.law;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of a latency, with and without undecided trials. */
class LatencyTest {
    private static Latency of(Sample sample) {
        return Latency.of(sample, law(0.5), false);
    }

    @Test
    void figuresAreThoseOfTheTextbook() {
        Latency latency = of(decided(10, 500, 20, 450, 30, 40, 40, 10));

        assertThat(latency.mean()).isEqualTo(15.6);
        assertThat(latency.meanAtLeast()).isNull();
        assertThat(latency.stdDev()).isCloseTo(Math.sqrt(38_640.0 / 999), within(1e-12));
        assertThat(List.of(latency.min(), latency.p50(), latency.p95(), latency.p99(), latency.max()))
                .containsExactly(10, 10, 20, 30, 40);
        assertThat(latency.ci95().get(0)).isCloseTo(15.6 - 1.96234 * latency.stdDev() / Math.sqrt(1000), within(1e-5));
        assertThat(latency.ci95().get(1)).isCloseTo(15.6 + 1.96234 * latency.stdDev() / Math.sqrt(1000), within(1e-5));
    }

    @Test
    void theLargestExperimentLosesNoPrecision() {
        Latency latency = of(decided(99_999, 1, 100_000, 99_999_999));

        assertThat(latency.stdDev()).isCloseTo(1e-4, within(1e-16));
        assertThat(latency.mean()).isEqualTo(99_999.99999999);
    }

    @Test
    void undecidedTrialsLeaveOpenWhatDependsOnThem() {
        Latency latency = of(new Sample(histogram(10, 50, 20, 45), 5, 25));

        assertThat(latency)
                .isEqualTo(new Latency(
                        null,
                        15.3,
                        null,
                        null,
                        10,
                        10,
                        20,
                        null,
                        null,
                        List.of(new Latency.Bar(10, 50), new Latency.Bar(20, 45))));
    }

    @Test
    void withNoDecidedTrialOnlyTheLeastMeanIsKnown() {
        assertThat(of(new Sample(histogram(), 3, 9)))
                .isEqualTo(new Latency(null, 10.0, null, null, null, null, null, null, null, List.of()));
    }

    @Test
    void oneTrialHasNoSpreadAndNoInterval() {
        assertThat(of(decided(30, 1)))
                .isEqualTo(new Latency(30.0, null, null, null, 30, 30, 30, 30, 30, List.of(new Latency.Bar(30, 1))));
    }

    @Test
    void equalLatenciesLeaveRoomForSlowerOnesThatWereNotSeen() {
        assertThat(of(decided(10, 3)).ci95().get(1)).isGreaterThan(20);
        assertThat(of(decided(10, 1000)).ci95().get(1)).isBetween(10.07, 10.08);
        assertThat(of(decided(10, 1000)).ci95().get(0)).isEqualTo(10);
    }

    @Test
    void anAlgorithmOfFixedLengthHasNoUncertainty() {
        assertThat(Latency.of(decided(4, 2), Samples.worstCase(4), true).ci95()).containsExactly(4.0, 4.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.25, 0.5, 0.9, 0.99})
    void theIntervalCoversTheTrueMeanAtEverySampleSize(double probability) {
        Random random = new Random(1);
        int samples = 2000;
        for (int trials : new int[] {2, 3, 5, 10, 30, 100, 300}) {
            int covered = 0;
            for (int count = 0; count < samples; count++) {
                Histogram latencies =
                        Samples.geometric(random, probability, trials, 100_000).decided();
                List<Double> ends = MeanInterval.of(latencies, law(probability), false);
                covered += ends.get(0) <= 10 / probability && 10 / probability <= ends.get(1) ? 1 : 0;
            }
            // Coverage is 94% or more, and the samples add a standard error of half a point.
            assertThat(covered / (double) samples).as("%d trials", trials).isGreaterThan(0.93);
        }
    }
}
