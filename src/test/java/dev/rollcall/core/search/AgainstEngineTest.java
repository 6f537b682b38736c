package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past the reach of plain enumeration, the checker and the engine vouch for each other. */
class AgainstEngineTest {
    private static final int TRIALS = 2_000;

    @ParameterizedTest
    @CsvSource({
        "commit-adopt 5 2",
        "commit-adopt 4 2 no-simulation",
        "commit-adopt 3 2 stolen-keys",
        "commit-adopt 3 2 iiab no-majority",
        "graded-commit-adopt 5 2",
        "graded-commit-adopt 3 2 no-majority",
        "probabilistic-conciliator 4 2",
        "probabilistic-conciliator 3 2 stolen-keys",
        "deterministic-conciliator 4 3 first-value",
        "deterministic-conciliator 3 2 no-majority",
        "deterministic-conciliator 3 2 no-majority stolen-keys"
    })
    void theEngineRunsIntoEveryOutcomeThatACheckCounts(String text) {
        Map<List<Local>, Supplier<Spec>> outcomes = Checks.outcomes(Checks.parse(text));
        assertThat(outcomes).hasSizeGreaterThan(10);
        outcomes.forEach(
                (outcome, script) -> assertThat(outcomeOf(script.get())).isEqualTo(outcome));
    }

    @ParameterizedTest
    @CsvSource({
        "commit-adopt 5 2",
        "commit-adopt 5 2 no-simulation",
        "graded-commit-adopt 5 2",
        "commit-adopt 4 2 stolen-keys",
        "commit-adopt 4 2 no-majority",
        "deterministic-conciliator 4 3 first-value"
    })
    void aCheckCountsEveryOutcomeThatTheRandomAdversaryReaches(String text) {
        Check check = Checks.parse(text);
        Set<List<Local>> counted = Checks.outcomes(check).keySet();
        Spec.Builder spec = check.settings().toBuilder()
                .seed(7)
                .inputs(new Inputs.Random(check.values()))
                .adversary(new RandomMoves());
        if (!check.restrictsSets()) {
            spec.participation(new Participation.Random(0.9, null)).corruption(Corruption.Mobile.defaults(check.n()));
        }
        Simulation simulation = new Simulation(spec.build());
        Set<List<Local>> sampled = new HashSet<>();
        for (int trial = 1; trial <= TRIALS; trial++) {
            Spec script = simulation.script(trial, () -> false);
            if (((Scripted) script.adversary())
                    .sends().stream()
                            .flatMap(line -> line.messages().stream())
                            .allMatch(message -> valueIn(message) < check.values())) {
                sampled.add(outcomeOf(script));
            }
        }
        assertThat(sampled).hasSizeGreaterThan(15).isSubsetOf(counted);
    }

    private static int valueIn(Message message) {
        return message instanceof Signed signed ? valueIn(signed.content()) : message.value();
    }

    private static List<Local> outcomeOf(Spec script) {
        List<Integer> inputs = ((Inputs.Explicit) script.inputs()).values();
        List<Local> locals = new ArrayList<>();
        for (Output output : new Simulation(script).run(1).outputs()) {
            Message message =
                    new Message.Plain(Objects.requireNonNullElse(output.grade(), Message.Kind.VALUE), output.value());
            for (int processor : output.processors().toArray()) {
                locals.add(new Local(inputs.get(processor - 1), message));
            }
        }
        return Checks.sorted(locals);
    }
}
