package dev.rollcall.lab.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.model.Message;
import dev.rollcall.lab.input.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The fields that depend on the protocol: coins, the share impersonated, and its own messages. */
class ProtocolSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {"n": 3, "corruption": {"fraction": 0.3333333333333333}}                    # 1
            {"n": 9, "corruption": {"fraction": 0.3333333333333333}}                    # 3
            {"n": 300, "corruption": {"fraction": 0.3333333333333333}}                  # 100
            {"n": 999999, "corruption": {"fraction": "1/3"}}                            # 333333
            {"n": 100, "corruption": {"type": "mobile", "fraction": 0.06999999999999999}} # 7
            {"n": 100, "corruption": {"fraction": 0.0699999}}                           # 6
            {"n": 9, "algorithm": "one-third-consensus"}                                # 2
            {"n": 10, "algorithm": "one-third-consensus", "corruption": "mobile"}       # 3
            {"n": 9, "algorithm": "one-third-consensus", "corruption": {"below": "1/2"}} # 4
            {"n": 9, "corruption": {"below": "1/3"}}                                    # 2
            {"n": 9, "corruption": {"type": "growing", "below": 0.3333333333333333}}    # 2
            {"n": 9, "corruption": {"below": 0.25}}                                     # 2
            {"n": 9, "corruption": {"below": "2/3"}, "weaken": "no-majority"}           # 5
            {"n": 9, "algorithm": "one-third-consensus", "weaken": "no-majority"}       # 8
            """)
    void soManyAreImpersonatedAndTheWrittenSpecSaysTheSame(String request, int impersonated) {
        ExperimentSpec experiment = read(request);
        assertThat(experiment.spec().corruption().most(experiment.spec().n())).isEqualTo(impersonated);
        assertThat(SpecReader.fromJson(SpecWriter.toJson(experiment)).spec()).isEqualTo(experiment.spec());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '|', textBlock = """
            "corruption": {"count": 3}                          # corruption.count # must stay under 1/3
            "corruption": {"type": "explicit", "rounds": ["1-3"]} # corruption.rounds # round 1: 3 of 9 online processors are impersonated, but they must be under 1/3
            "corruption": {"below": "2/3"}                      # corruption.below # unless weaken has no-majority
            "corruption": {"below": 0}                          # corruption.below # such as "1/3"
            "corruption": {"below": 33}                         # corruption.below # not 33
            "inputs": "distinct"                                # inputs # takes inputs from 0 to 1
            "inputs": {"type": "unanimous", "value": 2}         # inputs # takes inputs from 0 to 1
            "coins": {"type": "explicit", "tosses": ["10"]}     # coins.tosses[0] # names processor 10
            "coins": {"type": "explicit", "tosses": []}         # coins.tosses # at least one
            "model": "no-equivocation"                          # model # needs IIAB rounds
            "adversary": {"type": "scripted", "sends": [{"round": 2, "from": 1, "to": 2, "messages": "vote(2,0)"}]} # adversary.sends[0].messages # also has vote(0,0)
            """)
    void theOneThirdProtocolRefuses(String field, String path, String reason) {
        assertThatThrownBy(() -> read("{\"n\": 9, \"algorithm\": \"one-third-consensus\", " + field + "}"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        invalid -> assertThat(invalid.faults())
                                .singleElement()
                                .satisfies(
                                        fault -> assertThat(fault.field()).isEqualTo(path),
                                        fault -> assertThat(fault.message()).contains(reason)));
    }

    @Test
    void ownMessagesAreReadInAnySpellingAndOnlyForTheirProtocol() {
        String script =
                "\"n\": 4, \"adversary\": {\"type\": \"scripted\", \"sends\": [{\"round\": 2, \"from\": 1, \"to\": 2, \"messages\": [\"Vote( NONE , 1 )\", \"<1,2,vote(1,0)>\", \"junk\"]}]}}";
        Scripted read = (Scripted) read("{\"algorithm\": \"one-third-consensus\", " + script)
                .spec()
                .adversary();
        assertThat(read.sends().get(0).messages())
                .map(Message::toString)
                .containsExactly("vote(none,1)", "<1,2,vote(1,0)>", "junk");
        assertThatThrownBy(() -> read("{" + script)).hasMessageContaining("is no message");
    }

    @Test
    void aSpecThatKeepsTheModelsLimitIsWrittenWithoutIt() {
        assertThat(SpecWriter.toJson(read("{\"n\": 7, \"corruption\": {\"below\": 0.5}}")))
                .doesNotContain("below", "coins");
        assertThat(SpecWriter.toJson(read("{\"n\": 7, \"algorithm\": \"one-third-consensus\"}")))
                .contains("\"below\":\"1/3\"", "\"coins\":{\"type\":\"random\"}");
    }

    private static ExperimentSpec read(String json) {
        return SpecReader.read(JsonMapper.shared().readTree(json));
    }
}
