package dev.rollcall.service.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.util.HashSet;
import java.util.Set;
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
    void aViolationOpensWithTheSendsAtFault() {
        String path = traceOf("{n: 3, trials: 1, seed: 1, algorithm: commit-adopt, weaken: no-simulation}");
        JsonNode cause = api.get(path + "?to=1").json().at("/causes/0");
        String line = "In round 2, processor 2 concludes commit(0) and not adopt(0), because processor 1 sent it"
                + " propose-commit(0).";

        assertThat(cause.get("processor").asInt()).isEqualTo(2);
        assertThat(cause.findValuesAsString("text")).hasSize(3).contains(line);
        assertThat(api.get(path + "?format=text").body()).containsSubsequence(line, "Round 1:");
    }

    @Test
    void aSlowTrialOpensWithWhyItWasSlowWhetherItsTraceIsStoredOrNot() {
        String trials = "/experiments/"
                + api.run("{n: 5, trials: 12, seed: 1}").get("id").asString() + "/trials/";
        Set<String> seen = new HashSet<>();
        for (int trial = 1; trial <= 12; trial++) {
            JsonNode trace = api.get(trials + trial + "/trace?to=1").json();
            int bad = trace.get("latency").asInt() / 10 - 1;
            String why = trace.get("whySlow").asString("");
            if (bad == 0) {
                assertThat(why).isEmpty();
            } else {
                assertThat(why).startsWith(bad == 1 ? "1 bad election left" : bad + " bad elections in a row left");
                assertThat(api.get(trials + trial + "/trace?to=1&format=text").body())
                        .contains(why);
                seen.add("stored: " + trace.get("stored"));
            }
        }
        assertThat(seen).hasSize(2);
        assertThat(api.get(traceOf("{n: 7, trials: 1, seed: 1, algorithm: deterministic-consensus}"))
                        .body())
                .contains("held different values until round 11, against up to 3 impersonated.");
    }

    @Test
    void theThirdRoundOfAGradedRoundTellsWhatIsRelayedDeliveredAndOnlyLikely() {
        String path = traceOf("""
                {algorithm: graded-commit-adopt, n: 3, trials: 1, inputs: {type: explicit, values: [0, 0, 1]},
                 adversary: {type: scripted, sends: [{round: 1, from: 1, to: 1-3, messages: ["<1,1,0>"]},
                                                     {round: 3, from: 1, to: 3, messages: ["<1,3,<1,1,0>>"]}]}}""");
        assertThat(api.get(path + "?format=text&from=3").body())
                .contains("Round 3: commit-adopt 1, input, relay", "2-3 to 1-3: <x,3,<1,1,0>> about 1")
                .contains("All that is likely is also delivered", "Without the adversary's sends in rounds 1 to 3");

        path = traceOf("""
                {algorithm: graded-commit-adopt, n: 3, trials: 1, inputs: {type: explicit, values: [0, 0, 1]},
                 adversary: {type: scripted, sends: [{round: 1, from: 1, to: 2, messages: ["<1,1,0>"]}]}}""");
        JsonNode rounds = api.get(path + "?processor=3").json().get("rounds");
        assertThat(rounds.at("/1/groups/0").has("likely")).isFalse();
        assertThat(rounds.at("/2/groups/0/likely").findValuesAsString("from")).containsExactly("1-2", "3");
        assertThat(rounds.at("/2/groups/0/onlyLikely").findValuesAsString("from"))
                .containsExactly("1");
        assertThat(api.get(path + "?format=text").body())
                .contains("lambda from 1 of them. Likely: 0 from 2 of them, 1 from 1 of them.")
                .contains("Only likely: 0 from processor 1. It outputs adopt(0)");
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
