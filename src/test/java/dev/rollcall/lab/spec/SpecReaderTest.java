package dev.rollcall.lab.spec;

import static dev.rollcall.lab.spec.Specs.faults;
import static dev.rollcall.lab.spec.Specs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.Fit;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.lab.input.InputFault;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a spec means, and what is said of one that is wrong. */
class SpecReaderTest {
    @Test
    void nAloneGetsEveryDefault() {
        assertThat(SpecWriter.toJson(read("{n: 7, seed: 1}"))).isEqualToIgnoringWhitespace("""
                {"tags": [], "algorithm": "probabilistic-consensus", "n": 7, "trials": 100, "seed": 1, "maxRounds": 1000,
                 "inputs": {"type": "split"}, "participation": {"type": "constant"},
                 "corruption": {"type": "static", "count": 3, "stayOnline": false}, "adversary": {"type": "split"},
                 "leaders": {"type": "coin", "probability": 0.5}, "model": "iiab", "weaken": []}""");
    }

    @Test
    void precisionTurnsTrialsIntoACapAndSurvivesStorageWithTheNotes() {
        ExperimentSpec spec = read("{n: 7, precision: 0.25, notes: \"two\\nlines\"}");
        assertThat(spec.trials()).isEqualTo(10_000_000);
        assertThat(spec.precision()).isEqualTo(0.25);
        assertThat(spec.notes()).isEqualTo("two\nlines");
        assertThat(SpecReader.fromJson(SpecWriter.toJson(spec))).isEqualTo(spec);
    }

    @Test
    void aRatioIsTheNearestDouble() {
        assertThat(read("{n: 9, seed: 1, corruption: {fraction: ' 1 / 3'}, leaders: {probability: 3/10}}"))
                .isEqualTo(read(
                        "{n: 9, seed: 1, corruption: {fraction: 0.3333333333333333}, leaders: {probability: 0.3}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1/3                | "1/3"              | 30
        ' 2 / 6'           | "1/3"              | 30
        0.1/0.7            | "1/7"              | 70
        -2/-3              | "2/3"              | 15
        1/4                | 0.25               | 40
        0.3                | 0.3                | 100/3
        0.3333333333333333 | 0.3333333333333333 | 100000000000000000/3333333333333333
        1e-6/1e6           | 1.0E-12            | 10000000000000
        """)
    void aChanceOfAGoodElectionIsStoredAndSolvedExactly(String typed, String stored, String mean) {
        ExperimentSpec read = read("{n: 3, seed: 1, leaders: {probability: '" + typed + "'}}");
        String json = SpecWriter.toJson(read);

        assertThat(json).contains("\"probability\":" + stored + "}");
        assertThat(SpecReader.fromJson(json)).isEqualTo(read);
        WorstCase worst =
                Game.solve(Fit.of(read.spec()).check(), () -> false, done -> {}).worstCase();
        assertThat(worst.exact()).isEqualTo(mean);
        assertThat(worst.witness().leaders()).isEqualTo(read.spec().leaders());
    }

    @Test
    void anAbsentSeedIsDrawnAnew() {
        assertThat(read("n: 7").spec().seed())
                .isBetween(0L, Spec.MAX_SEED)
                .isNotEqualTo(read("n: 7").spec().seed());
    }

    @Test
    void spellingsAndQuotedNumbersGiveTheCleanSpec() {
        assertThat(read("""
                        {"N": " 7 ", "Trials": 1e6, "SEED": "9007199254740991", "max_rounds": "1_000", "ADVERSARY": "SILＥNT",
                         "Algorithm": "Probabilistic_Conciliator", "weaken": "No Majority", "tags": "x", "name": null,
                         "corruption": {"Type": "Mobile", "stay-online": "TRUE", "count": 2.0}, "leaders": {"probability": ".25"}}
                        """)).isEqualTo(read("""
                        {"n": 7, "trials": 1000000, "seed": 9007199254740991, "maxRounds": 1000, "adversary": {"type": "silent"},
                         "algorithm": "probabilistic-conciliator", "weaken": ["no-majority"], "tags": ["x"],
                         "corruption": {"type": "mobile", "stayOnline": true, "count": 2},
                         "leaders": {"type": "coin", "probability": 0.25}}"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, 2, 3, 7]", "'1-3,7'", "[7, 1-3]", "' 7 , 1 – 3'", "['1', 2.0, 3, 7]"})
    void aSetIsAListOrRanges(String to) {
        assertThat(read("{n: 7, adversary: {type: scripted, sends: [{round: 1, from: 2, to: " + to
                                + ", messages: 5}]}}")
                        .spec()
                        .adversary())
                .isEqualTo(new Scripted(
                        List.of(new Scripted.Line(1, 2, ProcessorSet.of(1, 2, 3, 7), List.of(Message.value(5))))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {trials: 5} | n | is required
            {n: 0} | n | from 1 to 1000000, not 0
            {n: 1e999} | n | from 1 to 1000000
            {n: true} | n | must be a number
            {n: [7]} | n | single value
            {n: 7, n: 7} | n | given twice
            {n: 7, maxRounds: 5, max_rounds: 5} | maxRounds | as 'maxRounds' and 'max_rounds'
            {n: 7, trails: 5} | trails | did you mean 'trials'?
            {n: 7, adversary: slient} | adversary | did you mean 'silent'?
            {n: 7, algorithm: comit-adopt, model: no-equivocation, conciliatorRounds: 2} | algorithm | did you mean 'commit-adopt'?
            {n: 7, leaders: {prob: 0.5}} | leaders.prob | did you mean 'probability'?
            {n: 7, trials: } | trials | must be a number
            {n: 7, trials: 1.5} | trials | whole number
            {n: 7, trials: 20.000} | trials | could be 20 or 20000
            {n: 7, trials: '1,000'} | trials | without commas
            {n: 7, trials: 100000001} | trials | from 1 to 100000000
            {n: 7, seed: 9007199254740992} | seed | from 0 to 9007199254740991
            {n: 7, precision: 0} | precision | more than 0
            {n: 7, corruption: {fraction: 1/0}} | corruption.fraction | divides by zero
            {n: 7, corruption: {fraction: 1/3/2}} | corruption.fraction | must be a number
            {n: 7, participation: counts} | participation.online | is required
            {n: 7, participation: {type: counts, online: []}} | participation.online | from 1 to 100000 entries
            {n: 7, participation: {type: counts, online: [3, 25, 30]}} | participation.online[1] | set participation.of
            {n: 7, participation: {type: counts, online: [3], of: 0}} | participation.of | from 1
            {n: 7, seed: -1} | seed | from 0
            {n: 7, leaders: {probability: 50}} | leaders.probability | from 0 to 1
            {n: 7, leaders: {probability: '50%'}} | leaders.probability | as 0.5
            {n: 7, leaders: {probability: NaN}} | leaders.probability | must be a number
            {n: 7, corruption: {count: 4}} | corruption.count | minority
            {n: 7, corruption: {count: 4}, weaken: [no-majorty]} | weaken[0] | did you mean 'no-majority'?
            {n: 7, adversary: {type: silent, probability: 0.5}} | adversary.probability | ignored by the type silent; it is a setting of omission
            {n: 7, participation: {leave: 0.5}} | participation.leave | ignored by the default type constant
            {n: 7, algorithm: commit-adopt, leaders: vrf} | leaders | elects no leaders
            {n: 7, inputs: explicit} | inputs.values | is required
            {n: 2, inputs: {type: explicit, values: [0, null]}} | inputs.values[1] | is required
            {n: 3, participation: {type: explicit, rounds: [1-3, 3-1]}} | participation.rounds[1] | runs backwards
            {n: 3, participation: {type: explicit, rounds: [1-4]}} | participation.rounds[0] | but n is 3
            {n: 3, adversary: {type: scripted, sends: [{round: 1, from: 1, to: 2, messages: [comit]}]}} | adversary.sends[0].messages[0] | is no message
            {n: 3, adversary: {type: scripted, sends: [7]}} | adversary.sends[0] | must be an object
            {n: 7, vary: {n: [3]}} | vary | /api/v1/batches
            {"n": 7, "name": "a\\u0000"} | name | U+0000
            {"n": 7, "tags": ["\\ud800"]} | tags[0] | U+D800
            """)
    void oneMistakeGivesOneFaultThatNamesItsField(String spec, String field, String words) {
        assertThat(faults(spec)).singleElement().satisfies(fault -> {
            assertThat(fault.field()).isEqualTo(field);
            assertThat(fault.message()).contains(words);
        });
    }

    @Test
    void allFaultsComeInOneAnswerEvenWithoutAUsableN() {
        assertThat(faults("""
                        {n: many, trials: 1.5, seed: 1, seed: 2, colour: red, adversary: loud, leaders: {probability: 50},
                         participation: {type: churn, leave: x, join: 2}, corruption: {count: 900}}"""))
                .extracting(InputFault::field)
                .containsExactlyInAnyOrder(
                        "n",
                        "trials",
                        "seed",
                        "colour",
                        "adversary",
                        "leaders.probability",
                        "participation.leave",
                        "participation.join");
    }

    @Test
    void aFloodOfFaultsIsCutShortAndSaysSo() {
        List<InputFault> faults = faults("{n: 7, inputs: {type: explicit, values: [" + "-0.5,".repeat(100_000) + "]}}");
        assertThat(faults).hasSize(101).last().asString().contains("more faults than the 100 listed");
    }

    @Test
    void shortTextsCannotAskForHugeSets() {
        assertThat(faults(
                        "{n: 1000000, participation: {type: explicit, rounds: [" + "1000000,".repeat(100_000) + "]}}"))
                .extracting(InputFault::field)
                .containsExactly("participation.rounds[268]");
        assertThat(faults("{n: 1000000, corruption: {type: explicit, rounds: [" + "'',".repeat(100_000) + "]}}"))
                .extracting(InputFault::field)
                .containsExactly("corruption.rounds");
    }

    @Test
    void nestingInsideAMessageIsBounded() {
        String message = "<1,1,".repeat(100_000) + "0" + ">".repeat(100_000);
        assertThat(faults("{n: 3, adversary: {type: scripted, sends: {round: 1, from: 1, to: 2, messages: '" + message
                        + "'}}}"))
                .singleElement()
                .asString()
                .contains("nest more than")
                .hasSizeLessThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"split", "random", "omission", "equivocate"})
    void theScriptOfAnOrdinaryTrialCanBePostedBack(String adversary) {
        Spec spec = read("{n: 31, seed: 5, adversary: " + adversary + "}").spec();
        ExperimentSpec script = new ExperimentSpec(null, List.of(), 1, new Simulation(spec).script(1, () -> false));
        assertThat(read(SpecWriter.toJson(script))).isEqualTo(script);
    }

    @Test
    void everyRecordOfTheSchedulesHasAName() {
        Map.of(
                        Inputs.class,
                        TypedFields.INPUTS,
                        Participation.class,
                        TypedFields.PARTICIPATION,
                        Corruption.class,
                        TypedFields.CORRUPTION,
                        LeaderOracle.class,
                        TypedFields.LEADERS)
                .forEach((type, field) -> assertThat(field.types()).hasSize(records(type)));
    }

    private static int records(Class<?> type) {
        return type.isRecord()
                ? 1
                : List.of(type.getPermittedSubclasses()).stream()
                        .mapToInt(SpecReaderTest::records)
                        .sum();
    }
}
