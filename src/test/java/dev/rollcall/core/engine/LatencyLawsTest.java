package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.Equivocate;
import dev.rollcall.core.adversary.Honest;
import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.DeterministicConsensus;
import dev.rollcall.core.catalog.EvenSplit;
import dev.rollcall.core.catalog.NineRoundConsensus;
import dev.rollcall.core.catalog.OneThirdConsensus;
import dev.rollcall.core.catalog.ProbabilisticConsensus;
import dev.rollcall.core.catalog.SevenRoundConsensus;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.oracle.Copy;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.support.Slow;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The latencies that the worst-case adversary reaches, found by running the protocol. */
@Slow
class LatencyLawsTest {
    private static final int TRIALS = 20_000;

    @ParameterizedTest
    @CsvSource({"7, 3, 0.5", "7, 3, 0.25", "7, 1, 0.5", "8, 0, 0.5", "4, 1, 0.8", "200, 99, 0.5"})
    void aCoinGivesTheGeometricLaw(int n, int impersonated, double probability) {
        assertTenAndSeven(withStatic(n, impersonated).leaders(new LeaderOracle.Coin(probability)), probability);
    }

    @Test
    void anOddNumberWithNobodyImpersonatedDecidesInRoundTen() {
        assertThat(latencies(withStatic(7, 0), 500)).containsOnly(10);
    }

    @ParameterizedTest
    @CsvSource({"7, 3", "7, 1", "10, 2", "3, 1"})
    void ticketsGiveTheLawOfTheWellBehavedShare(int n, int impersonated) {
        assertTenAndSeven(withStatic(n, impersonated).leaders(new LeaderOracle.Vrf()), (n - impersonated) / (double) n);
    }

    @Test
    void theNoEquivocationModelTakesHalfTheRounds() {
        assertLaw(Spec.builder(7).model(Model.NO_EQUIVOCATION), 5, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"7, 3", "7, 1", "31, 2"})
    void splitReachesTheBoundUnderMobileCorruption(int n, int impersonated) {
        Spec.Builder spec = Spec.builder(n).corruption(new Corruption.Mobile(impersonated, null, false));
        assertTenAndSeven(spec, 0.5);
        assertTenAndSeven(spec.leaders(new LeaderOracle.Vrf()), (n - impersonated) / (double) n);
    }

    @Test
    void splitReachesTheBoundUnderChurnAndCommittees() {
        Spec.Builder spec = Spec.builder(60).corruption(Corruption.Mobile.defaults(60));
        assertTenAndSeven(spec.participation(new Participation.Churn(0.3, 0.3, null)), 0.5);
        assertTenAndSeven(spec.participation(new Participation.Committees(3, null)), 0.5);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "7, 3", "31, 5"})
    void theNineRoundProtocolTakesEighteenRounds(int n, int impersonated) {
        Spec.Builder spec = withStatic(n, impersonated).protocol(new NineRoundConsensus());
        assertLaw(spec, 9, 0.5);
        assertThat(spec.build().bound().rounds()).isEqualTo(18);
        assertLaw(spec.leaders(new LeaderOracle.Vrf()), 9, (n - impersonated) / (double) n);
        assertThat(spec.corruption(Corruption.Mobile.defaults(n))
                        .build()
                        .bound()
                        .reason())
                .contains("static");
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "7, 2", "100, 33"})
    void theOneThirdProtocolWaitsForAGoodElectionWithTheRightCoin(int n, int impersonated) {
        Spec.Builder spec = withStatic(n, impersonated).protocol(new OneThirdConsensus());
        assertLaw(spec, 2, 2, 0.25);
        assertLaw(spec.leaders(new LeaderOracle.Vrf()), 2, 2, (n - impersonated) / (2.0 * n));
    }

    @ParameterizedTest
    @CsvSource({"probabilistic-consensus, 10", "nine-round-consensus, 9", "seven-round-consensus, 7"})
    void theGeneralAttackReachesTheBoundOfAProtocolThatBringsNone(String original, int period) {
        Spec.Builder spec = Spec.builder(7).protocol(new Copy<>(Catalog.named(original)));
        assertLaw(spec, period, 0.5);
        assertLaw(spec.leaders(new LeaderOracle.Vrf()), period, 4.0 / 7);
    }

    @Test
    void theGeneralAttackPlaysGradedRoundsUnderChangingSets() {
        assertLaw(
                Spec.builder(7)
                        .protocol(new Copy<>(new SevenRoundConsensus()))
                        .corruption(Corruption.Mobile.defaults(7)),
                7,
                0.5);
    }

    static List<Policy> policies() {
        return List.of(new Split(), new Honest(), new Silent(), new Omission(0.5), new Equivocate(), new RandomMoves());
    }

    @ParameterizedTest
    @MethodSource("policies")
    void unanimousInputsDecideAtTheFirstChance(Policy adversary) {
        Spec.Builder spec = Spec.builder(7).inputs(new Inputs.Unanimous(5)).adversary(adversary);
        assertThat(latencies(spec, 300)).containsOnly(10);
        assertThat(latencies(spec.protocol(new DeterministicConsensus()), 300)).containsOnly(7);
        assertThat(latencies(spec.protocol(new SevenRoundConsensus()), 300)).containsOnly(7);
    }

    @ParameterizedTest
    @CsvSource({"1, 7", "2, 16", "3, 16", "4, 29", "5, 29", "7, 29", "8, 50", "15, 50", "16, 87", "500, 1067"})
    void lateChainsDefeatEveryConciliatorThatTheImpersonatedOutlast(int impersonated, int latency) {
        Spec.Builder spec = Spec.builder(2 * impersonated + 1)
                .protocol(new DeterministicConsensus())
                .maxRounds(2_000);
        assertThat(latencies(spec, 2)).containsOnly(latency);
        assertThat(spec.build().bound().rounds()).isEqualTo(latency);
    }

    @Test
    void mobileCorruptionDelaysDeterministicConsensusPastTheStaticBound() {
        Spec.Builder spec = Spec.builder(31)
                .protocol(new DeterministicConsensus())
                .corruption(Corruption.Mobile.defaults(31))
                .maxRounds(300);
        assertThat(latencies(spec, 50)).containsOnly(0);
        assertThat(spec.build().bound().reason()).contains("growing");
    }

    @Test
    void halfOfTheTrialsAreUndecidedAfterTenRounds() {
        int[] latencies = latencies(Spec.builder(7).maxRounds(10), TRIALS);
        assertThat(latencies).containsOnly(0, 10);
        assertThat(Arrays.stream(latencies).filter(latency -> latency == 0).count())
                .isBetween(9_700L, 10_300L);
    }

    private static Spec.Builder withStatic(int n, int impersonated) {
        return Spec.builder(n).corruption(new Corruption.Static(impersonated, null, false));
    }

    /** 0 stands for undecided. */
    private static int[] latencies(Spec.Builder spec, int trials) {
        Simulation simulation = new Simulation(spec.seed(1).build());
        return IntStream.rangeClosed(1, trials)
                .map(trial -> simulation.run(trial).latency().orElse(0))
                .toArray();
    }

    /** Wherever the paper's algorithm takes 10/p rounds, the one on graded rounds takes 7/p. */
    private static void assertTenAndSeven(Spec.Builder spec, double probability) {
        assertLaw(spec.protocol(new ProbabilisticConsensus()), 10, probability);
        assertLaw(spec.protocol(new SevenRoundConsensus()), 7, probability);
    }

    /** A chi-squared test against P(k periods) = p(1-p)^(k-1), with the thin tail in one cell. */
    private static void assertLaw(Spec.Builder spec, int period, double probability) {
        assertLaw(spec, 0, period, probability);
    }

    private static void assertLaw(Spec.Builder spec, int leadIn, int period, double probability) {
        // The general attack tries every rule on many inboxes, so its trials cost far more.
        Protocol<?> protocol = spec.build().protocol();
        int trials = new EvenSplit().targets(protocol) ? TRIALS : TRIALS / 4;
        int cells = 1 + (int) (Math.log(20.0 / trials) / Math.log(1 - probability));
        long[] observed = new long[cells];
        int[] latencies = latencies(spec, trials);
        assertThat(Arrays.stream(latencies).filter(latency -> latency <= leadIn || (latency - leadIn) % period != 0))
                .isEmpty();
        Arrays.stream(latencies).forEach(latency -> observed[Math.min((latency - leadIn) / period, cells) - 1]++);
        double[] expected = new double[cells];
        Arrays.setAll(expected, k -> Math.pow(1 - probability, k) * (k == cells - 1 ? 1 : probability));

        assertThat(ChiSquareTest.withDefaults().test(expected, observed).getPValue())
                .as("%s", Arrays.toString(observed))
                .isGreaterThan(0.001);
        assertThat(spec.build().bound().law()).isEqualTo(new Bound.Law(period, probability, leadIn));
    }
}
