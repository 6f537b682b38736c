package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.moves.Budget;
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
        CheckReport report = Checks.run("commit-adopt " + n + " " + values);
        assertThat(report.holds()).isTrue();
        assertThat(report.outcomes()).isEqualTo(outcomes);
    }

    @ParameterizedTest
    @CsvSource({"commit-adopt 3 2", "commit-adopt 3 3", "commit-adopt 4 2", "probabilistic-conciliator 3 2"})
    void theSimulationAllowsExactlyTheOutcomesOfTheModelThatItSimulates(String check) {
        assertThat(Checks.outcomes(Checks.parse(check + " iiab")).keySet())
                .isEqualTo(Checks.outcomes(Checks.parse(check)).keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "probabilistic-conciliator 5 2",
        "graded-commit-adopt 5 3",
        "no-equivocation 3 2",
        "no-equivocation 4 2",
        "deterministic-conciliator 3 2",
        "deterministic-conciliator 4 3",
        "deterministic-conciliator 4 2 stolen-keys",
        "deterministic-conciliator 5 2"
    })
    void everyPropertyHoldsAndWasPutToTheTest(String check) {
        CheckReport report = Checks.run(check);
        assertThat(report.holds()).isTrue();
        assertThat(report.findings()).hasSizeGreaterThan(1).allMatch(finding -> finding.tested() > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "commit-adopt 3 2 no-simulation, commit-adopt-agreement",
        "commit-adopt 3 2 stolen-keys, commit-adopt-agreement commit-adopt-validity",
        "commit-adopt 2 2 no-majority, commit-adopt-validity",
        "graded-commit-adopt 3 2 no-majority, commit-adopt-validity",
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
        CheckReport report = Checks.run(check);
        List<String> broken = new ArrayList<>();
        for (CheckReport.Finding finding : report.findings()) {
            if (finding.counterexample() != null) {
                broken.add(finding.checked().toString());
                Spec script = finding.counterexample().script();
                assertThat(script.n()).isEqualTo(check.n());
                assertThat(new Simulation(script).run(1).violations())
                        .contains(finding.counterexample().violation())
                        .anyMatch(violation -> violation.broken().equals(finding.checked()));
            }
        }
        assertThat(report.holds()).isFalse();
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
        assertThat(Checks.run(check).outcomes()).isEqualTo(outcomes);
    }

    @Test
    void aCheckThatRunsOutOfStepsOrMemoryNeverHolds() {
        for (String algorithm :
                List.of("commit-adopt", "probabilistic-conciliator", "no-equivocation", "deterministic-conciliator")) {
            Check check = Checks.parse(algorithm + " 4 2");
            CheckReport slow = check.run(new Budget(1_000, Budget.MOST_BYTES, () -> false), (scope, walk) -> {});
            CheckReport large = check.run(new Budget(Budget.MOST_STEPS, 4_000, () -> false), (scope, walk) -> {});
            assertThat(slow.stoppedBecause()).contains("1000 steps");
            assertThat(large.stoppedBecause()).contains("MiB");
            assertThat(List.of(slow, large))
                    .allMatch(report -> !report.holds() && !report.complete() && report.outcomes() == null);
        }
    }

    @Test
    void aViolationFoundBeforeTheBoundIsStillReported() {
        CheckReport report = Checks.parse("no-equivocation 4 2 stolen-keys")
                .run(new Budget(20_000, Budget.MOST_BYTES, () -> false), (scope, walk) -> {});
        assertThat(report.complete()).isFalse();
        assertThat(report.counterexample().violation().broken()).isEqualTo(Property.NO_TAMPERING);
    }

    @ParameterizedTest
    @CsvSource({"probabilistic-conciliator 16 2", "no-equivocation 6 3", "deterministic-conciliator 6 3"})
    void aCheckStopsWhenItIsCancelled(String check) {
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> Checks.parse(check)
                        .run(new Budget(() -> polls.incrementAndGet() > 10, done -> {}), (scope, walk) -> {}))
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
        "deterministic-consensus 3 2, algorithm",
        "probabilistic-consensus 41 2, n",
        "probabilistic-consensus 4 2 f=2, impersonated",
        "probabilistic-consensus 4 2 f=-1, impersonated",
        "probabilistic-consensus 4 2 below=2/3, below",
        "probabilistic-consensus 4 2 p=1.5, leaders.probability",
        "nine-round-consensus 3 2 no-equivocation stolen-keys, weaken",
        "seven-round-consensus 3 2 stolen-keys, weaken",
        "seven-round-consensus 3 2 no-simulation, weaken",
        "seven-round-consensus 3 2 iiab, model",
        "graded-commit-adopt 3 2 iiab, model",
        "one-third-consensus 3 3, values",
        "one-third-consensus 3 2 f=1, impersonated",
        "one-third-consensus 3 2 no-equivocation, model",
        "no-equivocation 3 2 f=1, impersonated",
        "commit-adopt 3 2 vrf, leaders",
        "probabilistic-conciliator 3 2 vrf, leaders",
        "commit-adopt 3 2 first-value, extraction",
        "deterministic-conciliator 3 2 no-simulation, weaken"
    })
    void aCheckThatCannotRunNamesTheOneFieldAtFault(String check, String field) {
        assertThat(Checks.parse(check).faults()).extracting(Fault::field).containsExactly(field);
        assertThatThrownBy(() -> Checks.run(check)).isInstanceOf(IllegalArgumentException.class);
    }
}
