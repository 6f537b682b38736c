package dev.rollcall.lab.statistics;

import static dev.rollcall.lab.statistics.BoundVerdict.BELOW;
import static dev.rollcall.lab.statistics.BoundVerdict.EXCEEDS;
import static dev.rollcall.lab.statistics.BoundVerdict.MATCHES;
import static dev.rollcall.lab.statistics.BoundVerdict.UNKNOWN;
import static dev.rollcall.lab.statistics.Samples.decided;
import static dev.rollcall.lab.statistics.Samples.histogram;
import static dev.rollcall.lab.statistics.Samples.law;
import static dev.rollcall.lab.statistics.Samples.worstCase;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When each verdict is given, and how seldom chance gives a wrong one. */
class TheoryTest {
    private static final double ALLOWED_PER_ROW = 0.001 / 100_000;

    private static BoundVerdict verdict(Sample sample, Bound bound) {
        return theory(sample, bound).verdict();
    }

    @ParameterizedTest
    @CsvSource({"0.5,1", "0.5,2", "0.5,10", "0.5,100", "0.5,1000", "0.1,3", "0.1,100", "0.99,1", "0.99,500"})
    void summedOverEveryOutcomeChanceGivesNeitherExceedsNorBelowInTheLargestBatch(double probability, int trials) {
        PascalDistribution badElections = PascalDistribution.of(trials, probability);
        Map<BoundVerdict, Double> chances = new EnumMap<>(BoundVerdict.class);
        for (int bad = 0; badElections.survivalProbability(bad - 1) > 1e-16; bad++) {
            int each = 10 * (1 + bad / trials);
            Sample sample = decided(each, trials - bad % trials, each + 10, bad % trials);
            chances.merge(verdict(sample, law(probability)), Math.exp(badElections.logProbability(bad)), Double::sum);
        }

        assertThat(chances.get(EXCEEDS)).isPositive().isLessThan(ALLOWED_PER_ROW / 2);
        assertThat(chances.getOrDefault(BELOW, 0.0)).isLessThan(ALLOWED_PER_ROW / 2);
        if (trials >= 100) {
            assertThat(chances.get(MATCHES)).isGreaterThan(0.9997);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5,1", "0.5,30", "0.5,1000", "0.1,500", "0.99,200"})
    void chanceDoesNotGiveExceedsWhenTrialsAreCutOffAfterOnePeriod(double probability, int trials) {
        BinomialDistribution law = BinomialDistribution.of(trials, 1 - probability);
        double chance = IntStream.rangeClosed(0, trials)
                .filter(cut -> verdict(new Sample(histogram(10, trials - cut), cut, 15), law(probability)) == EXCEEDS)
                .mapToDouble(law::probability)
                .sum();

        assertThat(chance).isLessThan(ALLOWED_PER_ROW);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 25, 40})
    void undecidedTrialsThatFollowTheLawGiveNoVerdict(int maxRounds) {
        Random random = new Random(maxRounds);
        for (int row = 0; row < 200; row++) {
            assertThat(verdict(Samples.geometric(random, 0.5, 1000, maxRounds), law(0.5)))
                    .isEqualTo(UNKNOWN);
        }
    }

    @Test
    void tooManyUndecidedTrialsProveExceedsEvenWhenTheLeastMeanIsUnderTheBound() {
        assertThat(verdict(new Sample(histogram(10, 300), 700, 10), law(0.5))).isEqualTo(EXCEEDS);
        assertThat(verdict(new Sample(histogram(), 1, 1000), law(0.5))).isEqualTo(EXCEEDS);
    }

    @Test
    void aSlightlyDifferentLawIsToldApart() {
        Random random = new Random(1);

        assertThat(verdict(Samples.geometric(random, 0.47, 20_000, 1000), law(0.5)))
                .isEqualTo(EXCEEDS);
        assertThat(verdict(Samples.geometric(random, 0.50, 20_000, 1000), law(0.5)))
                .isEqualTo(MATCHES);
        assertThat(verdict(Samples.geometric(random, 0.53, 20_000, 1000), law(0.5)))
                .isEqualTo(BELOW);
    }

    @Test
    void fewTrialsMatchNothingEvenWithTheRightMean() {
        assertThat(theory(decided(20, 10), law(0.5)).sentence()).contains("too few trials");
        assertThat(verdict(decided(20, 10), law(0.5))).isEqualTo(UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20, 30, 100, 1000, 100_000})
    void theDefaultHundredTrialsAreEnoughForAMatch(int mean) {
        assertThat(verdict(decided(mean, 100), law(10.0 / mean))).isEqualTo(MATCHES);
    }

    @Test
    void aMeanThatIsUnlikelyButNotRuledOutIsNoMatch() {
        assertThat(verdict(decided(10, 55, 20, 45), law(0.5))).isEqualTo(UNKNOWN);
    }

    @Test
    void extremeLawsAndSizesGetAVerdict() {
        assertThat(verdict(decided(10, 99, 20, 1), law(1))).isEqualTo(EXCEEDS);
        assertThat(verdict(new Sample(histogram(), 5, 9), law(1))).isEqualTo(UNKNOWN);
        assertThat(verdict(decided(10, 1), law(1e-300))).isEqualTo(BELOW);
        assertThat(verdict(new Sample(histogram(), 100_000_000, 100_000), law(1e-300)))
                .isEqualTo(UNKNOWN);
        assertThat(verdict(decided(100_000, 100_000_000), law(1e-4))).isEqualTo(MATCHES);
        assertThat(verdict(decided(100_000, 100_000_000), law(0.5))).isEqualTo(EXCEEDS);
    }

    @Test
    void aBoundWithoutALawHoldsForEveryTrial() {
        assertThat(verdict(decided(7, 1_000_000, 29, 1), worstCase(16))).isEqualTo(EXCEEDS);
        assertThat(verdict(decided(7, 1_000_000, 16, 1), worstCase(16))).isEqualTo(MATCHES);
        assertThat(verdict(decided(7, 1), worstCase(16))).isEqualTo(BELOW);
        assertThat(verdict(new Sample(histogram(7, 9), 1, 16), worstCase(16))).isEqualTo(EXCEEDS);
        assertThat(verdict(new Sample(histogram(7, 9), 1, 15), worstCase(16))).isEqualTo(UNKNOWN);
    }

    @Test
    void aLeadInIsNoPartOfThePeriodsAndABoundOfNoPaperIsTheProtocols() {
        Bound bound = Bound.geometric(2, 2, 1, 2, "a law");
        assertThat(theory(decided(4, 500, 8, 500), bound))
                .extracting(Theory::verdict, Theory::law, Theory::sentence)
                .containsExactly(
                        MATCHES,
                        new Theory.Law(2, 0.5, 2),
                        "The mean of 6 rounds matches the protocol's bound of 6, within chance. A period is 2 rounds, it succeeds half of the time, deciding takes 2 rounds more, and 2 ÷ 1/2 + 2 = 6.");
        assertThat(verdict(decided(2, 1000), bound)).isEqualTo(BELOW);
        assertThat(verdict(decided(6, 500, 10, 500), bound)).isEqualTo(EXCEEDS);
        assertThat(verdict(new Sample(histogram(), 1000, 3), bound)).isEqualTo(UNKNOWN);
    }

    @Test
    void withoutABoundTheMissingAssumptionIsNamed() {
        assertThat(theory(decided(10, 100), Bound.none("participation must stabilize")))
                .isEqualTo(new Theory(
                        null,
                        UNKNOWN,
                        "participation must stabilize",
                        null,
                        "There is no bound to compare with. Participation must stabilize."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probabilistic-consensus | 0.5    | A period is 10 rounds, an election is good half of the time, and 10 ÷ 1/2 = 20.
            probabilistic-consensus | 1      | A period is 10 rounds, an election is good every time, and 10 ÷ 1 = 10.
            probabilistic-consensus | 0.3    | A period is 10 rounds, an election is good 3/10 of the time, and 10 ÷ 3/10 ≈ 33.33.
            nine-round-consensus    | 0.1234 | A period is 9 rounds, an election is good 0.1234 of the time, and 9 ÷ 0.1234 ≈ 72.93.
            one-third-consensus     | 0.5    | A period is 2 rounds, it succeeds 1/4 of the time, deciding takes 2 rounds more, and 2 ÷ 1/4 + 2 = 10.
            """)
    void aBoundOnTheMeanComesWithItsSum(String protocol, double goodElections, String sum) {
        Spec spec = Spec.builder(4)
                .protocol(Catalog.named(protocol))
                .leaders(new LeaderOracle.Coin(goodElections))
                .build();
        assertThat(Theory.of(decided(90, 3), spec.bound(), spec.goodElections()).sentence())
                .endsWith(". " + sum);
    }

    private static Theory theory(Sample sample, Bound bound) {
        return Theory.of(sample, bound, OptionalDouble.empty());
    }
}
