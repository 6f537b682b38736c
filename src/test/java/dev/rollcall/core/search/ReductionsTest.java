package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.search.internal.chain.PairCodes;
import dev.rollcall.core.search.internal.chain.Relays;
import dev.rollcall.support.Slow;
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
@Slow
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
        assertReaches(
                check,
                new PlainVoting(check)
                        .outcomes().stream().map(PlainVoting.Reached::locals).collect(Collectors.toSet()));
    }

    private static void assertReaches(Check check, Set<List<Local>> plain) {
        assertThat(Checks.run(check).outcomes()).isEqualTo(plain.size());
        assertThat(Checks.outcomes(check).keySet())
                .isEqualTo(plain.stream().map(Checks::sorted).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({"no-equivocation 3 2, 536", "no-equivocation 3 2 stolen-keys, 6872"})
    void theSimulatedRoundReachesWhatPlainEnumerationReaches(String text, long outcomes) {
        Check check = Checks.parse(text);
        assertThat(new PlainSimulation(check).countOutcomes()).isEqualTo(outcomes);
        assertThat(Checks.run(check).outcomes()).isEqualTo(outcomes);
    }

    @ParameterizedTest
    @CsvSource({
        "deterministic-conciliator 3 2",
        "deterministic-conciliator 3 2 first-value",
        "deterministic-conciliator 3 3 N=1"
    })
    void theDeterministicConciliatorReachesWhatPlainEnumerationReaches(String text) {
        Check check = Checks.parse(text);
        assertReaches(check, new PlainChains(check).outcomes());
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
        Locals<?> locals = new Locals<>(check.settings().outline(), Checks.budget());
        List<Integer> signers =
                inputs.stream().map(input -> locals.start(input, false)).toList();
        PairCodes codes =
                new PairCodes(check.n(), List.of(0, 1), check.extraction(), locals.rule(0), new JunkProbe(false));
        new Relays(check.scope(), locals, codes, rounds, signers, Checks.budget())
                .explore((plan, open) -> Checks.product(open)
                        .forEach(reacted -> candidates.add(reacted.stream()
                                .map(local -> locals.message(1, local).value())
                                .toList())));
        return candidates;
    }
}
