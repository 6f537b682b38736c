package dev.rollcall.core.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ProcessorSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reductions lose nothing and add nothing: plain enumeration at n = 3 reaches the very same outcomes. */
class ReductionsTest {
    @ParameterizedTest
    @CsvSource({
        "commit-adopt 3 2",
        "commit-adopt 3 3",
        "commit-adopt 3 2 no-simulation",
        "commit-adopt 3 2 no-majority",
        "probabilistic-conciliator 3 2"
    })
    void votingReachesWhatPlainEnumerationReaches(String text) {
        Check check = Checks.parse(text);
        Set<PlainVoting.Reached> plain = new PlainVoting(check).outcomes();
        Outcomes reduced = Checks.outcomes(check);
        assertThat(reduced.count())
                .isEqualTo(plain.stream()
                        .map(PlainVoting.Reached::locals)
                        .distinct()
                        .count());
        assertThat(reduced.states())
                .isEqualTo(plain.stream()
                        .map(reached -> new State(reached.locals(), reached.goodElection()))
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({"no-equivocation 3 2, 536", "no-equivocation 3 2 stolen-keys, 6872"})
    void theSimulatedRoundReachesWhatPlainEnumerationReaches(String text, long outcomes) {
        Check check = Checks.parse(text);
        assertThat(new PlainSimulation(check).countOutcomes()).isEqualTo(outcomes);
        assertThat(check.run(() -> false).outcomes()).isEqualTo(outcomes);
    }

    @ParameterizedTest
    @CsvSource({
        "deterministic-conciliator 3 2",
        "deterministic-conciliator 3 2 first-value",
        "deterministic-conciliator 3 3 N=1"
    })
    void theDeterministicConciliatorReachesWhatPlainEnumerationReaches(String text) {
        Check check = Checks.parse(text);
        Set<List<Local>> plain = new PlainChains(check).outcomes();
        Outcomes reduced = Checks.outcomes(check);
        assertThat(reduced.count()).isEqualTo(plain.size());
        assertThat(reduced.states())
                .isEqualTo(plain.stream().map(locals -> new State(locals, true)).collect(Collectors.toSet()));
    }

    /** Outside the assumption too, where the candidates differ much more than outputs ever show. */
    @ParameterizedTest
    @CsvSource({"all-values, 1", "all-values, 2", "first-value, 2"})
    void theRelaysLeaveTheCandidatesThatRelayingEveryChainLeaves(String extraction, int chainRounds) {
        Check check = Checks.parse("deterministic-conciliator 3 2 " + extraction + " N=" + chainRounds);
        List<Attendance> rounds =
                Collections.nCopies(chainRounds, Attendance.of(ProcessorSet.range(1, 3), ProcessorSet.of(2)));
        for (List<Integer> inputs : Checks.inputsOfThree(check)) {
            assertThat(candidates(check, rounds, inputs)).isEqualTo(new PlainChains(check).candidates(rounds, inputs));
        }
    }

    @Test
    void theRelaysFindTheLateChainExactlyWhenThereIsOneRoundTooFew() {
        Attendance sets = Attendance.of(ProcessorSet.range(1, 5), ProcessorSet.range(1, 2));
        List<Integer> inputs = List.of(0, 0, 0, 1, 1);
        Check check = Checks.parse("deterministic-conciliator 5 2");
        Predicate<List<Integer>> splitsTheWellBehaved =
                candidates -> Set.copyOf(candidates.subList(2, 5)).size() > 1;
        assertThat(candidates(check, Collections.nCopies(2, sets), inputs)).anyMatch(splitsTheWellBehaved);
        assertThat(candidates(check, Collections.nCopies(3, sets), inputs))
                .hasSizeGreaterThan(1)
                .noneMatch(splitsTheWellBehaved);
    }

    private static Set<List<Integer>> candidates(Check check, List<Attendance> rounds, List<Integer> inputs) {
        Set<List<Integer>> candidates = new HashSet<>();
        new Relays(check, rounds, inputs, Checks.budget())
                .explore((plan, open) -> candidates.addAll(Checks.product(open)));
        return candidates;
    }
}
