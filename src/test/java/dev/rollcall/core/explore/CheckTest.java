package dev.rollcall.core.explore;

import static dev.rollcall.core.algorithm.Algorithm.COMMIT_ADOPT;
import static dev.rollcall.core.algorithm.Algorithm.DETERMINISTIC_CONCILIATOR;
import static dev.rollcall.core.algorithm.Algorithm.NO_EQUIVOCATION;
import static dev.rollcall.core.algorithm.Algorithm.PROBABILISTIC_CONCILIATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.property.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What exhaustive checks say of the paper's algorithms, and where they stop. */
class CheckTest {
    @ParameterizedTest
    @CsvSource({"3, 2, 116", "3, 3, 657", "4, 3, 4503", "7, 2, 48134"})
    void commitAdoptHoldsWithThisManyOutcomes(int n, int values, long outcomes) {
        Verdict verdict = Check.of(COMMIT_ADOPT, n, values).run(() -> false);
        assertThat(verdict.holds()).isTrue();
        assertThat(verdict.outcomes()).isEqualTo(outcomes);
    }

    @ParameterizedTest
    @CsvSource({"commit-adopt 3 2", "commit-adopt 3 3", "commit-adopt 4 2", "probabilistic-conciliator 3 2"})
    void theSimulationAllowsExactlyTheOutcomesOfTheModelThatItSimulates(String check) {
        assertThat(Checks.outcomes(Checks.parse(check + " iiab")).states())
                .isEqualTo(Checks.outcomes(Checks.parse(check)).states());
    }

    @ParameterizedTest
    @CsvSource({
        "probabilistic-conciliator 5 2",
        "no-equivocation 3 2",
        "no-equivocation 4 2",
        "deterministic-conciliator 3 2",
        "deterministic-conciliator 4 3",
        "deterministic-conciliator 4 2 stolen-keys",
        "deterministic-conciliator 5 2"
    })
    void everyPropertyHoldsAndWasPutToTheTest(String check) {
        Verdict verdict = Checks.parse(check).run(() -> false);
        assertThat(verdict.holds()).isTrue();
        assertThat(verdict.findings()).hasSizeGreaterThan(1).allMatch(finding -> finding.tested() > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "commit-adopt 3 2 no-simulation, commit-adopt-agreement",
        "commit-adopt 3 2 stolen-keys, commit-adopt-agreement commit-adopt-validity",
        "commit-adopt 2 2 no-majority, commit-adopt-validity",
        "commit-adopt 3 2 no-majority, commit-adopt-agreement commit-adopt-validity",
        "probabilistic-conciliator 3 2 no-simulation, commit-adopt-agreement good-election-agreement",
        "no-equivocation 3 2 stolen-keys, no-tampering minority-corruption",
        "no-equivocation 3 1 stolen-keys, no-tampering minority-corruption",
        "no-equivocation 3 2 no-simulation, no-equivocation",
        "no-equivocation 3 2 no-majority, no-equivocation no-tampering minority-corruption",
        "deterministic-conciliator 3 2 first-value, deterministic-agreement",
        "deterministic-conciliator 4 2 first-value, deterministic-agreement",
        "deterministic-conciliator 3 2 no-majority, conciliator-validity"
    })
    void exactlyThesePropertiesBreakAndEachCounterexampleReplays(String text, String properties) {
        Check check = Checks.parse(text);
        Verdict verdict = check.run(() -> false);
        List<String> broken = new ArrayList<>();
        for (Verdict.Finding finding : verdict.findings()) {
            if (finding.counterexample() != null) {
                broken.add(finding.property().toString());
                Spec script = finding.counterexample().script();
                assertThat(script.n()).isEqualTo(check.n());
                assertThat(new Simulation(script).run(1).violations())
                        .contains(finding.counterexample().violation())
                        .anyMatch(violation -> violation.property() == finding.property());
            }
        }
        assertThat(verdict.holds()).isFalse();
        assertThat(broken).containsExactly(properties.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "commit-adopt 3 2 no-simulation, 266",
        "commit-adopt 3 2 stolen-keys, 222",
        "commit-adopt 3 2 no-majority, 344",
        "probabilistic-conciliator 3 2, 50",
        "deterministic-conciliator 3 2, 14",
        "deterministic-conciliator 3 2 first-value, 50"
    })
    void outcomesAreCountedWhetherOrNotAPropertyBreaks(String check, long outcomes) {
        assertThat(Checks.parse(check).run(() -> false).outcomes()).isEqualTo(outcomes);
    }

    @Test
    void aCheckThatRunsOutOfStepsOrMemoryNeverHolds() {
        for (Algorithm algorithm :
                List.of(COMMIT_ADOPT, PROBABILISTIC_CONCILIATOR, NO_EQUIVOCATION, DETERMINISTIC_CONCILIATOR)) {
            Check check = Check.of(algorithm, 4, 2);
            Verdict slow = check.run(new Budget(1_000, Budget.MOST_BYTES, () -> false));
            Verdict large = check.run(new Budget(Budget.MOST_STEPS, 4_000, () -> false));
            assertThat(slow.stoppedBecause()).contains("1000 steps");
            assertThat(large.stoppedBecause()).contains("MiB");
            assertThat(List.of(slow, large))
                    .allMatch(verdict -> !verdict.holds() && !verdict.complete() && verdict.outcomes() == null);
        }
    }

    @Test
    void aViolationFoundBeforeTheBoundIsStillReported() {
        Verdict verdict = Check.of(NO_EQUIVOCATION, 4, 2, Weakening.STOLEN_KEYS)
                .run(new Budget(20_000, Budget.MOST_BYTES, () -> false));
        assertThat(verdict.complete()).isFalse();
        assertThat(verdict.counterexample().violation().property()).isEqualTo(Property.NO_TAMPERING);
    }

    @ParameterizedTest
    @CsvSource({"probabilistic-conciliator 16 2", "no-equivocation 6 3", "deterministic-conciliator 6 3"})
    void aCheckStopsWhenItIsCancelled(String check) {
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> Checks.parse(check).run(() -> polls.incrementAndGet() > 10))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "commit-adopt 17 2, n",
        "commit-adopt 0 2, n",
        "commit-adopt 3 0, values",
        "commit-adopt 3 9, values",
        "no-equivocation 7 2, n",
        "deterministic-conciliator 2000000000 2, n",
        "deterministic-conciliator -5 2, n",
        "probabilistic-consensus 3 2, algorithm",
        "commit-adopt 3 2 first-value, extraction",
        "deterministic-conciliator 3 2 no-simulation, weaken"
    })
    void aCheckThatCannotRunNamesTheOneFieldAtFault(String check, String field) {
        assertThat(Checks.parse(check).faults()).extracting(Fault::field).containsExactly(field);
        assertThatThrownBy(() -> Checks.parse(check).run(() -> false)).isInstanceOf(IllegalArgumentException.class);
    }
}
