package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Cause.Effect;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.spec.SpecReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sends a violation is traced back to. */
class CauseTest {
    private static Simulation simulation(String spec) {
        return new Simulation(SpecReader.read(Documents.read(spec.getBytes(StandardCharsets.UTF_8), null))
                .spec());
    }

    private static List<Cause> causes(Simulation simulation, int trial) {
        List<Cause> causes = new ArrayList<>();
        TrialResult result = simulation.explain(trial, causes::add, () -> false);
        assertThat(causes.stream().map(Cause::violation)).isEqualTo(result.violations());
        return causes;
    }

    @Test
    void aSendThatChangedNothingIsNotBlamed() {
        // Processor 5 has its majority without the last send.
        Cause cause = causes(simulation("""
                {algorithm: commit-adopt, n: 5, weaken: no-simulation, inputs: {type: explicit, values: [0, 0, 0, 1, 1]},
                 adversary: {type: scripted, sends: [
                   {round: 1, from: 1, to: 3, messages: [0]}, {round: 1, from: 2, to: 3, messages: [0]},
                   {round: 2, from: 1, to: 3, messages: [propose-commit(0)]},
                   {round: 2, from: 2, to: 3, messages: [propose-commit(0)]},
                   {round: 2, from: 2, to: 5, messages: [propose-commit(1)]}]}}"""), 1).get(0);

        assertThat(cause.processor()).isEqualTo(3);
        assertThat(cause.effects())
                .extracting(Effect::text)
                .containsExactly("In round 2, processor 3 concludes commit(0) and not commit(1), because processor 1"
                        + " sent it propose-commit(0), processor 2 sent it propose-commit(0).");
    }

    @Test
    void ofTwoSendersOnlyTheOneThatWasNeededIsNamed() {
        Cause cause = causes(simulation("""
                {algorithm: commit-adopt, n: 5, weaken: no-simulation, inputs: {type: explicit, values: [0, 0, 0, 1, 1]},
                 adversary: {type: scripted, sends: [
                   {round: 1, from: 1, to: 3, messages: [0]}, {round: 1, from: 2, to: 3, messages: [0]},
                   {round: 1, from: 1, to: 4, messages: [1]}, {round: 1, from: 2, to: 4, messages: [junk]},
                   {round: 1, from: 1, to: 5, messages: [junk]},
                   {round: 2, from: 1, to: 3, messages: [propose-commit(0)]},
                   {round: 2, from: 2, to: 3, messages: [propose-commit(0)]},
                   {round: 2, from: 1, to: 4, messages: [propose-commit(0)]},
                   {round: 2, from: 2, to: 4, messages: [junk]}]}}"""), 1).get(0);

        assertThat(cause.effects())
                .extracting(Effect::text)
                .contains("In round 2, processor 4 concludes adopt(0) and not adopt(1), because processor 1 sent it"
                        + " propose-commit(0).");
    }

    @Test
    void aProcessorThatIsMisledAfterItsDecisionIsNamedToo() {
        Cause cause = causes(simulation("""
                {algorithm: one-third-consensus, n: 3, inputs: unanimous,
                 participation: {type: explicit, rounds: [1, 1-3, 1-3, 1]},
                 corruption: {type: explicit, below: 2/5, rounds: ["", 3, 3, ""]},
                 leaders: {type: explicit, elections: [[1, 1, 1]]}, coins: {type: explicit, tosses: [1]},
                 adversary: {type: scripted, sends: [{round: 2, from: 3, to: 3, messages: ["vote(1,1)"]},
                                                     {round: 3, from: 3, to: 1, messages: [1]}]}}"""), 1).get(0);

        assertThat(cause.effects())
                .extracting(effect -> effect.processors() + " in round " + effect.round())
                .containsExactly("3 in round 2", "1 in round 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n: 5, weaken: no-simulation",
                "n: 40, weaken: no-simulation, algorithm: commit-adopt",
                "n: 3, weaken: no-simulation, algorithm: no-equivocation",
                "n: 5, weaken: stolen-keys, corruption: mobile",
                "n: 4, weaken: no-majority, corruption: {count: 2}, algorithm: seven-round-consensus",
                "n: 4, weaken: no-majority, algorithm: deterministic-consensus",
                "n: 5, corruption: {below: 1/2}, algorithm: one-third-consensus"
            })
    void aSafeProtocolIsOnlyEverBrokenByASendThatIsNamed(String settings) {
        Simulation simulation = simulation("{seed: 1, maxRounds: 30, adversary: random, " + settings + "}");
        int found = 0;
        for (int trial = 1; trial <= 400; trial++) {
            for (Cause cause : causes(simulation, trial)) {
                found++;
                assertThat(cause.processor()).isBetween(1, simulation.spec().n());
                assertThat(cause.effects())
                        .as("trial %d: %s", trial, cause.violation())
                        .isNotEmpty()
                        .allMatch(effect -> effect.round() <= cause.violation().round())
                        .allMatch(effect -> effect.text().matches(".*, because .* sent .*"));
            }
        }
        assertThat(found).isPositive();
    }
}
