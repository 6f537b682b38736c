package dev.rollcall.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.CommitAdopt;
import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.DeterministicConciliator;
import dev.rollcall.core.algorithm.Execution;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.algorithm.Phase;
import dev.rollcall.core.algorithm.ProbabilisticConciliator;
import dev.rollcall.core.algorithm.Rule;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.engine.Promise;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program written against the public classes of commit 1c84c04 still links, and they still do what they did. */
@SuppressWarnings("deprecation")
class ReleasedClassesTest {
    private static final String CORE = "dev.rollcall.core.";

    @Test
    void everyPublicMemberIsStillThere() throws IOException, ClassNotFoundException {
        List<String> released;
        try (InputStream file = getClass().getResourceAsStream("/released/core-api.txt")) {
            released = new String(file.readAllBytes(), UTF_8).lines().toList();
        }
        List<String> missing = new ArrayList<>(released);
        for (String name : released.stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct()
                .toList()) {
            missing.removeAll(signatures(Class.forName(CORE + name)));
        }
        assertThat(released).hasSize(995);
        assertThat(missing).isEmpty();
    }

    private static Set<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Arrays.stream(type.getInterfaces()).map(one -> "implements " + one.getName()),
                        Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString),
                        Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(some -> some)
                .map(member -> (type.getName() + " " + member.replace(type.getName() + ".", "")).replace(CORE, ""))
                .collect(Collectors.toSet());
    }

    @Test
    void theRulesAnswerAsTheyDid() {
        Heard values =
                Heard.NOTHING.with(ProcessorSet.of(1, 2), Message.value(4)).with(ProcessorSet.of(3), Message.adopt(9));
        assertThat(CommitAdopt.propose(values))
                .isEqualTo(new Conclusion(Rule.MAJORITY_VALUE, Message.proposeCommit(4)));
        assertThat(CommitAdopt.output(7, values)).isEqualTo(new Conclusion(Rule.OWN_INPUT, Message.adopt(7)));
        assertThat(ProbabilisticConciliator.output(7, values, 3))
                .isEqualTo(new Conclusion(Rule.LEADER_VALUE, Message.value(9)));
        assertThat(ProbabilisticConciliator.output(7, values, 0))
                .isEqualTo(new Conclusion(Rule.NO_LEADER_VALUE, Message.value(7)));
        assertThat(DeterministicConciliator.output(7, values))
                .isEqualTo(new Conclusion(Rule.MAJORITY_CANDIDATE, Message.value(4)));
        Pairs pairs = Pairs.NONE.with(ProcessorSet.of(1), 5).with(ProcessorSet.of(2), 3);
        assertThat(DeterministicConciliator.candidate(pairs))
                .isEqualTo(new Conclusion(Rule.SMALLEST_VALUE, Message.value(3)));
    }

    @Test
    void aTraceStillHasItsConstants() {
        Spec spec = Spec.builder(7).algorithm(Algorithm.DETERMINISTIC_CONSENSUS).build();
        List<RoundTrace> rounds = new ArrayList<>();
        new Simulation(spec).trace(1, rounds::add, () -> false);
        assertThat(spec.algorithm()).isEqualTo(Algorithm.DETERMINISTIC_CONSENSUS);
        assertThat(Promise.of(spec).bound()).isEqualTo(16);
        assertThat(rounds.get(2))
                .returns(Task.CONCILIATOR, RoundTrace::task)
                .returns(Phase.CANDIDATE, RoundTrace::phase);
        assertThat(rounds.stream().flatMap(round -> round.groups().stream()).filter(group -> group.ruleName() != null))
                .isNotEmpty()
                .allSatisfy(group ->
                        assertThat(group.explanation()).endsWith(group.rule().reason() + "."));
    }

    @ParameterizedTest
    @CsvSource({
        "NO_EQUIVOCATION, begin(no-equivocation) deliveryRound",
        "DETERMINISTIC_CONCILIATOR, begin(conciliator) chainRounds(3) plainRound(candidate) end(conciliator) output",
        "PROBABILISTIC_CONSENSUS, isOver begin(conciliator) begin(commit-adopt) noEquivocationRound(input)"
                + " noEquivocationRound(proposal) end(commit-adopt) electionRound end(conciliator) begin(commit-adopt)"
                + " noEquivocationRound(input) noEquivocationRound(proposal) end(commit-adopt) output isOver"
    })
    void anAlgorithmStillDrivesAnExecutionOfTheCallers(Algorithm algorithm, String expected) {
        List<Group> inputs = List.of(Group.starting(ProcessorSet.of(1), 0));
        List<String> calls = new ArrayList<>();
        Execution recorder = (Execution) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Execution.class}, (proxy, method, arguments) -> {
                    boolean named = arguments != null && !(arguments[0] instanceof List);
                    calls.add(method.getName() + (named ? "(" + arguments[0] + ")" : ""));
                    return method.getName().equals("isOver") ? calls.contains("output") : inputs;
                });
        algorithm.run(recorder, inputs, new Algorithm.Parameters(3, Extraction.ALL_VALUES));
        assertThat(String.join(" ", calls)).isEqualTo(expected);
    }
}
