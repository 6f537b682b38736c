package dev.rollcall.lab.spec;

import static dev.rollcall.lab.spec.Specs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which legal specs draw a warning. */
class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {n: 7, participation: {type: explicit, rounds: [7, 5, 3, 6]}} | only one processor is online.*type: counts
            {n: 7, Participation: {type: explicit, ROUNDS: 5}} | that is processor 5
            {n: 7, corruption: {type: explicit, rounds: [1, 2, 3]}} | only one processor is impersonated.*corruption.count
            {n: 9, corruption: {fraction: 0.33}} | 0.33 of 9 impersonates 2, where a third is 3
            {n: 7, corruption: {fraction: 0.1}} | 0.1 of 7 impersonates nobody
            {n: 2, adversary: equivocate} | equivocate sends nothing
            {n: 7, participation: random, corruption: {stayOnline: true}} | participation has no effect
            {n: 7, participation: {type: random, stableFrom: 2000}} | Raise maxRounds
            {n: 7, participation: {type: counts, online: [25, 13, 900], of: 1000}} | 2 of the 3 entries
            {n: 3, maxRounds: 5, adversary: {type: scripted, sends: {round: 6, from: 1, to: 2, messages: 0}}} | round 6, which are never sent
            {n: 7, precision: 0.1, trials: 100} | caps them at 100
            """)
    void aLikelySlipIsNamedWithItsEffect(String spec, String pattern) {
        assertThat(read(spec).warnings()).singleElement().asString().containsPattern(pattern);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{n: 1}",
                "{n: 7, precision: 0.1}",
                "{n: 7, participation: {type: explicit, rounds: [[7], [5]]}}",
                "{n: 7, participation: {type: explicit, rounds: [1-3, 5]}}",
                "{n: 7, corruption: {type: explicit, rounds: [[1], [2], [3]]}}",
                "{n: 7, corruption: {type: explicit, rounds: [1]}}",
                "{n: 13, corruption: {fraction: 0.3}}",
                "{n: 7, corruption: {fraction: 0}}",
                "{n: 8, participation: random, corruption: {count: 1, stayOnline: true}}",
                "{n: 7, participation: {type: counts, online: [25, 0, 15], of: 32}}"
            })
    void aSpecThatSaysWhatItMeansHasNone(String spec) {
        assertThat(read(spec).warnings()).isEmpty();
    }

    @Test
    void theScriptOfATrialWithOneProcessorARoundHasNone() {
        Spec spec = read("{n: 7, seed: 1, participation: {type: committees, size: 1}}")
                .spec();
        ExperimentSpec script = new ExperimentSpec(null, List.of(), 1, new Simulation(spec).script(1, () -> false));
        assertThat(read(SpecWriter.toJson(script)).warnings()).isEmpty();
    }
}
