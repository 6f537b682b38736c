package dev.rollcall.core.shrink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.LeaderOracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Violating trials shrink to scripts that still break the property, and from which nothing can be taken. */
class ShrinkerTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);
    private static final int SHRUNK_PER_SPEC = 3;

    private static Spec random(String algorithm, int n, Weakening weakening) {
        return Spec.builder(n)
                .protocol(Catalog.named(algorithm))
                .seed(1)
                .maxRounds(100)
                .adversary(new RandomMoves())
                .corruption(Corruption.Mobile.defaults(n))
                .weaken(Set.of(weakening))
                .build();
    }

    private static long[] violatingTrials(Spec spec, int count) {
        Simulation simulation = new Simulation(spec);
        long[] trials = LongStream.rangeClosed(1, 20_000)
                .filter(trial -> !simulation.run(trial).violations().isEmpty())
                .limit(count)
                .toArray();
        assertThat(trials).hasSize(count);
        return trials;
    }

    @ParameterizedTest
    @CsvSource({
        "probabilistic-consensus, 9, NO_SIMULATION",
        "commit-adopt, 9, NO_SIMULATION",
        "deterministic-consensus, 7, STOLEN_KEYS",
        "probabilistic-consensus, 7, STOLEN_KEYS",
        "no-equivocation, 9, STOLEN_KEYS",
        "probabilistic-conciliator, 5, NO_MAJORITY",
        "nine-round-consensus, 7, STOLEN_KEYS",
        "seven-round-consensus, 5, NO_MAJORITY",
        "one-third-consensus, 7, NO_MAJORITY"
    })
    void aRandomTrialShrinksToAMinimalScriptThatFitsOnAScreen(String algorithm, int n, Weakening weakening) {
        Spec spec = random(algorithm, n, weakening);
        for (long trial : violatingTrials(spec, SHRUNK_PER_SPEC)) {
            NamedProperty property =
                    new Simulation(spec).run(trial).violations().get(0).broken();
            Counterexample shrunk = Shrinker.shrink(spec, trial, property, AMPLE, () -> false);
            assertMinimal(shrunk, property);
            assertThat(shrunk.script().n()).isLessThan(n);
            assertThat(sends(shrunk.script())).hasSizeLessThanOrEqualTo(10);
        }
    }

    @Test
    void aViolationInALaterPairMovesToTheFirstAndAlwaysInTheSameWay() {
        Spec spec = random("probabilistic-consensus", 5, Weakening.NO_SIMULATION).toBuilder()
                .leaders(new LeaderOracle.Coin(0))
                .build();
        Simulation simulation = new Simulation(spec);
        long trial = LongStream.rangeClosed(1, 50_000)
                .filter(candidate -> simulation.run(candidate).violations().stream()
                        .anyMatch(found -> found.broken() == Property.COMMIT_ADOPT_AGREEMENT && found.round() > 5))
                .findFirst()
                .orElseThrow();
        Counterexample shrunk = Shrinker.shrink(spec, trial, Property.COMMIT_ADOPT_AGREEMENT, AMPLE, () -> false);
        assertThat(shrunk.script().maxRounds()).isLessThanOrEqualTo(5);
        assertThat(Shrinker.shrink(spec, trial, Property.COMMIT_ADOPT_AGREEMENT, AMPLE, () -> false))
                .isEqualTo(shrunk);
    }

    @Test
    void aSplitOfTheFirstValueRuleShrinksToFewerProcessorsAndRounds() {
        Spec spec = Spec.builder(7)
                .protocol(Catalog.named("deterministic-conciliator"))
                .extraction(Extraction.FIRST_VALUE)
                .adversary(new RandomMoves())
                .build();
        long trial = violatingTrials(spec, 1)[0];
        Counterexample shrunk = Shrinker.shrink(spec, trial, Property.DETERMINISTIC_AGREEMENT, AMPLE, () -> false);
        assertMinimal(shrunk, Property.DETERMINISTIC_AGREEMENT);
        assertThat(shrunk.script().n()).isLessThan(7);
        assertThat(shrunk.script().conciliatorRounds()).isLessThan(spec.conciliatorRounds());
    }

    @Test
    void aShrinkThatRunsOutOfTimeGivesWhatItHasAndSaysSo() {
        Spec spec = random("commit-adopt", 9, Weakening.NO_SIMULATION);
        long trial = violatingTrials(spec, 1)[0];
        AtomicInteger polls = new AtomicInteger();
        Duration limit = Duration.ofSeconds(1);
        Counterexample shrunk = Shrinker.shrink(spec, trial, Property.COMMIT_ADOPT_AGREEMENT, limit, () -> {
            if (polls.incrementAndGet() == 1_000) {
                sleep(limit);
            }
            return false;
        });
        assertThat(shrunk.minimal()).isFalse();
        assertThat(breaks(shrunk.script(), Property.COMMIT_ADOPT_AGREEMENT)).isTrue();
    }

    @Test
    void aShrinkStopsWhenItIsCancelledAndRefusesAPropertyThatHeld() {
        Spec spec = random("commit-adopt", 9, Weakening.NO_SIMULATION);
        long trial = violatingTrials(spec, 1)[0];
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> Shrinker.shrink(
                        spec, trial, Property.COMMIT_ADOPT_AGREEMENT, AMPLE, () -> polls.incrementAndGet() > 1_000))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Shrinker.shrink(spec, trial, Property.NO_TAMPERING, AMPLE, () -> false))
                .hasMessageContaining("does not break no-tampering");
    }

    private static void assertMinimal(Counterexample shrunk, NamedProperty property) {
        Spec script = shrunk.script();
        assertThat(shrunk.minimal()).isTrue();
        assertThat(new Simulation(script).run(1).violations()).contains(shrunk.violation());
        assertThat(shrunk.violation().broken()).isEqualTo(property);
        List<Spec> smaller = new ArrayList<>(
                List.of(script.toBuilder().maxRounds(script.maxRounds() - 1).build()));
        for (Scripted.Line line : sends(script)) {
            smaller.add(replace(script, line, ProcessorSet.EMPTY, List.of()));
            for (int recipient : line.to().toArray()) {
                smaller.add(replace(script, line, line.to().minus(ProcessorSet.of(recipient)), line.messages()));
            }
            for (Message message : line.messages()) {
                smaller.add(replace(
                        script,
                        line,
                        line.to(),
                        line.messages().stream()
                                .filter(other -> !other.equals(message))
                                .toList()));
            }
        }
        assertThat(smaller).noneMatch(candidate -> breaks(candidate, property));
    }

    private static List<Scripted.Line> sends(Spec script) {
        return ((Scripted) script.adversary()).sends();
    }

    private static Spec replace(Spec script, Scripted.Line line, ProcessorSet to, List<Message> messages) {
        List<Scripted.Line> lines = new ArrayList<>(sends(script));
        lines.set(lines.indexOf(line), new Scripted.Line(line.round(), line.from(), to, messages));
        return script.toBuilder().adversary(new Scripted(lines)).build();
    }

    private static boolean breaks(Spec spec, NamedProperty property) {
        try {
            return spec.faults().isEmpty()
                    && new Simulation(spec)
                            .run(1).violations().stream()
                                    .anyMatch(found -> found.broken().equals(property));
        } catch (ModelViolationException forbidden) {
            return false;
        }
    }

    private static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
