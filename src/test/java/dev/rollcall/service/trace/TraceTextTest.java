package dev.rollcall.service.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A trace in words. */
class TraceTextTest {
    private final Api api = TestApp.on(Database.H2).api();

    private String traceOf(String spec) {
        return "/experiments/" + api.run(spec).get("id").asString() + "/trials/1/trace";
    }

    @Test
    void itTellsWhatTheJsonHolds() {
        String path = traceOf("{n: 5, trials: 1, seed: 1}");
        Answer text = api.get(path + "?format=text").expect(200);

        assertThat(text.header("Content-Type")).startsWith("text/plain");
        for (JsonNode round : api.get(path).json().get("rounds")) {
            assertThat(text.body())
                    .contains(
                            "Round " + round.get("round") + ":",
                            round.get("summary").asString());
            round.get("groups")
                    .forEach(group -> assertThat(text.body())
                            .contains(group.get("processors").asString() + " (holding " + group.get("value") + "): "
                                    + group.get("explanation").asString()));
        }
        assertThat(text.body())
                .contains("outputs in round 10, and no property breaks", "1-2 (impersonated) to 1-5: <x,1,0>")
                .endsWith("  Outputs\n    1-5: 0\n");
    }

    @Test
    void itShowsTheCoinsOfAProtocolThatTossesThem() {
        String path = traceOf("{n: 7, trials: 1, seed: 1, algorithm: one-third-consensus}");

        assertThat(api.get(path).json().findValues("tosses")).isNotEmpty().allMatch(JsonNode::isString);
        assertThat(api.get(path + "?format=text").body()).contains("Coins that show 1: ");
    }

    @Test
    void itNamesABrokenPropertyInItsRound() {
        String path = traceOf("{n: 3, trials: 1, seed: 1, algorithm: commit-adopt, weaken: no-simulation}");
        JsonNode broken = api.get(path).json().at("/rounds/1/violations/0");

        assertThat(api.get(path + "?format=text").body())
                .contains("it breaks commit-adopt-agreement", "commit(0)", "commit(1)")
                .contains("  Broken\n    commit-adopt-agreement: "
                        + broken.get("detail").asString());
    }

    @Test
    void aCrowdedRoundIsCutShortUnlessOneProcessorIsAskedFor() {
        String path = traceOf("{n: 61, adversary: omission, trials: 1, seed: 1}") + "?format=text&from=2&to=2";
        String all = api.get(path).body();

        assertThat(all.lines()).hasSizeLessThan(45);
        assertThat(all).contains("... and 49 more", "ask with from=3").doesNotContain("Round 1:", "    60 (holding");
        assertThat(api.get(path + "&processor=60").body())
                .contains("    60 (holding")
                .doesNotContain("... and");
    }

    @Test
    void withoutAFormatItIsJsonForAllWhoAcceptThat() {
        String path = traceOf("{n: 3, trials: 1, seed: 1}");

        assertThat(api.get(path, "Accept", "text/plain").body()).startsWith("Trial 1");
        assertThat(api.get(path, "Accept", "text/plain, */*; q=0.01").body()).startsWith("{");
        api.get(path, "Accept", "text/csv").expect(406);
        assertThat(api.get(path + "?format=csv").expect(400).body()).contains("Known: json, text");
        assertThat(api.get(path + "?format=text&from=900").body()).contains("ends before the first round");
    }
}
