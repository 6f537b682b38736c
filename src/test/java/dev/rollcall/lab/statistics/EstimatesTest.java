package dev.rollcall.lab.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.lab.statistics.Estimates.Statistic;
import dev.rollcall.lab.statistics.Estimates.TailStep;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    /** Trial k takes k rounds, so that a latency is its own rank. */
    private static Estimates ofRanks(int trials) {
        String bars = IntStream.rangeClosed(1, trials)
                .mapToObj("{\"round\": %d, \"trials\": 1}"::formatted)
                .collect(Collectors.joining(","));
        return Estimates.of("""
                {"trials": %d, "undecided": 0, "theory": {"bound": 20, "law": {"period": 10, "probability": 0.5}},
                 "latency": {"mean": 1, "p50": 1, "p95": 1, "p99": 1, "histogram": [%s]}}""".formatted(trials, bars), null);
    }

    @Test
    void aPercentileLiesBetweenTheRanksOfTheBinomialLaw() {
        assertThat(ofRanks(100).p50().interval()).containsExactly(40.0, 61.0);
        assertThat(ofRanks(71).p95().interval()).isNull();
        assertThat(ofRanks(72).p95().interval()).endsWith(72.0);
        assertThat(ofRanks(367).p99().interval()).isNull();
        assertThat(ofRanks(368).p99().interval()).endsWith(368.0);
    }

    @Test
    void theLawBoundsEachPercentileAtTheEndOfAPeriod() {
        Estimates estimates = ofRanks(2);
        assertThat(List.of(estimates.mean(), estimates.p50(), estimates.p95(), estimates.p99()))
                .extracting(Statistic::bound)
                .containsExactly(20.0, 10.0, 50.0, 70.0);
        assertThat(estimates.derivation()).endsWith("10 ÷ 1/2 = 20.");
    }

    @Test
    void undecidedTrialsLeaveFiguresOpenAndStayInTheTail() {
        Estimates estimates = Estimates.of(null, """
                {"trials": 10, "undecided": 5,
                 "latency": {"meanAtLeast": 18, "p50": 10, "histogram": [{"round": 10, "trials": 5}]}}""");
        assertThat(estimates.p95()).isEqualTo(new Statistic(26, true, null, null));
        assertThat(estimates.tail()).extracting(TailStep::round).containsExactly(0, 10, 25);
        assertThat(estimates.tail().get(2).interval().get(0)).isCloseTo(0.2366, within(1e-4));
        assertThat(Estimates.of(null, null)).isNull();
    }
}
