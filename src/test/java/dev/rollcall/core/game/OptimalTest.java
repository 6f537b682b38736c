package dev.rollcall.core.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.search.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver and the engine vouch for each other: the strategy, played for real, has the mean that was proved. */
class OptimalTest {
    private static final int TRIALS = 3_000;

    /** A right mean is this many standard errors off about once in 16,000 seeds. */
    private static final double STANDARD_ERRORS = 4;

    static void assertSamplesTo(Spec spec, double exact) {
        Simulation simulation = new Simulation(spec);
        double[] latencies = LongStream.rangeClosed(1, TRIALS)
                .mapToObj(simulation::run)
                .peek(result -> assertThat(result.violations()).isEmpty())
                .mapToDouble(result -> result.latency().orElseThrow())
                .toArray();
        double mean = Arrays.stream(latencies).average().orElseThrow();
        double variance = Arrays.stream(latencies)
                        .map(latency -> (latency - mean) * (latency - mean))
                        .sum()
                / (TRIALS - 1);
        assertThat(mean).isCloseTo(exact, within(STANDARD_ERRORS * Math.sqrt(variance / TRIALS)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "probabilistic-consensus 3 2 f=0",
                "probabilistic-consensus 4 2 f=0",
                "probabilistic-consensus 4 2 vrf f=1",
                "nine-round-consensus 3 2 vrf f=1",
                "one-third-consensus 3 2 f=0",
                "one-third-consensus 4 2 vrf f=1",
                "probabilistic-consensus 3 2 f=1",
                "probabilistic-consensus 3 3 f=0",
                "probabilistic-consensus 7 2 vrf f=3",
                "nine-round-consensus 5 2 p=0.3 f=2",
                "one-third-consensus 7 2 vrf f=2",
                "seven-round-consensus 3 2 f=1",
                "seven-round-consensus 4 2 f=0",
                "seven-round-consensus 5 2 vrf f=2"
            })
    void theWitnessSamplesToTheExactMean(String check) {
        WorstCase worst = GameTest.worstCase(check);
        assertThat(worst.witness().model()).isEqualTo(Model.IIAB);
        assertSamplesTo(worst.witness(), worst.mean().doubleValue());
    }

    @Test
    void itPlaysAnyValuesAndInTheNoEquivocationModelItself() {
        Spec.Builder spec =
                Spec.builder(5).adversary(new Optimal()).inputs(new Inputs.Explicit(List.of(9, 9, 40, 9, 40)));
        assertSamplesTo(spec.build(), 20);
        assertSamplesTo(spec.model(Model.NO_EQUIVOCATION).build(), 10);

        assertSamplesTo(spec.inputs(new Inputs.Unanimous(7)).build(), 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one-third-consensus 3 2 below=1/2 f=1",
                "probabilistic-consensus 3 2 no-majority f=2",
                "probabilistic-consensus 3 2 no-simulation f=1"
            })
    void whereTheWorstCaseIsUnboundedItKeepsSomeoneUndecided(String check) {
        Simulation simulation = new Simulation(
                GameTest.worstCase(check).witness().toBuilder().maxRounds(200).build());
        assertThat(LongStream.rangeClosed(1, 20).mapToObj(simulation::run))
                .allMatch(result -> result.latency().isEmpty());
    }

    @Test
    void aReplyDoesNotDependOnWhatWasAskedBeforeAndItsScriptReplays() {
        Spec spec = GameTest.worstCase("nine-round-consensus 5 2 vrf f=2").witness();
        List<List<Spec>> scripts = new ArrayList<>();
        for (int direction : List.of(1, -1)) {
            Strategy fresh = new Strategy(Optimal.scopeOf(spec), new Budget(() -> false, done -> {}));
            Simulation simulation = new Simulation(
                    spec.toBuilder().adversary(arena -> new Player(fresh)).build());
            SortedMap<Integer, Spec> byTrial = new TreeMap<>();
            IntStream.rangeClosed(-30, 30)
                    .map(offset -> 31 + direction * offset)
                    .forEach(trial -> byTrial.put(trial, simulation.script(trial, () -> false)));
            scripts.add(List.copyOf(byTrial.values()));
        }
        assertThat(scripts.get(0)).isEqualTo(scripts.get(1));
        for (int trial = 1; trial <= 10; trial++) {
            assertThat(new Simulation(scripts.get(0).get(trial - 1)).run(1).outputs())
                    .isEqualTo(new Simulation(spec).run(trial).outputs());
        }
    }

    @Test
    void theCheckThatFitsASpecIsExactOnlyWithItsSetsAndValues() {
        Fit same = Fit.of(Spec.builder(9).weaken(Set.of(Weakening.STOLEN_KEYS)).build());
        assertThat(same.check()).isEqualTo(Checks.parse("probabilistic-consensus 9 2 f=4"));
        assertThat(same.exact()).isTrue();
        assertThat(Fit.of(Spec.builder(3).model(Model.NO_EQUIVOCATION).build()).divisor())
                .isEqualTo(2);
        assertThat(Stream.of(
                                Spec.builder(3).inputs(new Inputs.Distinct()),
                                Spec.builder(3).corruption(Corruption.Mobile.defaults(3)))
                        .map(spec -> Fit.of(spec.build())))
                .allMatch(fit -> !fit.exact() && fit.check().faults().isEmpty());
        assertThat(Stream.of(
                        Spec.builder(101),
                        Spec.builder(3).inputs(new Inputs.Unanimous(Integer.MAX_VALUE)),
                        Spec.builder(3).weaken(Set.of(Weakening.NO_MAJORITY))))
                .allMatch(spec -> Fit.of(spec.build()).check() == null);
    }

    @ParameterizedTest
    @CsvSource({
        "one-third-consensus 5 2 f=1, false",
        "one-third-consensus 7 2 vrf f=2, true",
        "probabilistic-consensus 5 2 vrf f=2, true",
        "probabilistic-consensus 1 2 f=0, true"
    })
    void theWorstInputsAreTheSplitOnesUnlessOthersAreWorse(String check, boolean splitIsWorst) {
        WorstCase worst = GameTest.worstCase(check);
        Spec spec = worst.witness().toBuilder().inputs(new Inputs.Worst()).build();
        Spec split = spec.toBuilder().inputs(new Inputs.Split()).build();

        assertSamplesTo(spec, worst.mean().doubleValue());
        assertThat(new Simulation(spec).script(1, () -> false).equals(new Simulation(split).script(1, () -> false)))
                .isEqualTo(splitIsWorst);
    }

    @Test
    void itSaysWhyItCannotPlay() {
        Map<String, Spec.Builder> refused = Map.of(
                "constant participation", Spec.builder(5).participation(new Participation.Random(0.5, null)),
                "static corruption", Spec.builder(5).corruption(Corruption.Mobile.defaults(5)),
                "an n that can be solved", Spec.builder(1_000_000),
                "at most 8 different inputs", Spec.builder(5).inputs(new Inputs.Random(1_000_000)),
                "no finite state", Spec.builder(3).protocol(Catalog.named("deterministic-consensus")),
                "has a last round", Spec.builder(3).protocol(Catalog.named("commit-adopt")),
                "coin or vrf", Spec.builder(1).leaders(new LeaderOracle.Explicit(List.of(List.of(1)))));
        refused.forEach((reason, spec) -> assertThat(
                        spec.adversary(new Optimal()).build().faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.field() + ": " + fault.message())
                        .startsWith("adversary: optimal")
                        .contains(reason)));
    }

    @Test
    void solvingStopsWhenItIsCancelledAndIsThenDoneOnce() {
        Spec spec = Spec.builder(6)
                .leaders(new LeaderOracle.Coin(0.123))
                .adversary(new Optimal())
                .build();
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> new Optimal().prepare(spec, () -> polls.incrementAndGet() > 1))
                .isInstanceOf(CancellationException.class);
        assertThat(Strategies.of(Optimal.scopeOf(spec), () -> false))
                .isSameAs(Strategies.of(Optimal.scopeOf(spec.toBuilder().seed(9).build()), () -> true));
    }
}
