package dev.rollcall.service.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Shrinking over HTTP. */
class ShrinkApiTest {
    private final Api api = TestApp.on(Database.H2).api();

    private String run(String spec) {
        return "/experiments/" + api.run(spec).path("id").asString();
    }

    private String firstViolating(String experiment) {
        return experiment + "/trials/"
                + api.get(experiment + "/trials?violating=true")
                        .json()
                        .at("/items/0/trial")
                        .intValue();
    }

    @Test
    void aRandomTrialAtNineShrinksToAShortSpecThatBreaksTheSameProperty() {
        String trial = firstViolating(run("""
                {"n": 9, "adversary": "random", "weaken": ["no-simulation"], "trials": 500, "seed": 1}"""));
        Answer answer = api.post(trial + "/shrink?wait=170", "").expect(200);
        JsonNode script = answer.json();
        assertThat(answer.header("Rollcall-Minimal")).isEqualTo("true");
        assertThat(script.path("n").intValue()).isLessThan(9);
        assertThat(script.at("/adversary/sends").size()).isBetween(1, 6);
        assertThat(answer.body()).hasSizeLessThan(1_000);
        assertThat(api.get(run(answer.body()) + "/trials/1").json().findValuesAsString("property"))
                .contains(
                        api.get(trial).json().at("/violationDetails/0/property").asString());
    }

    @Test
    void thePropertyCanBeChosenAmongThoseThatBroke() {
        String trial = firstViolating(run("""
                {"algorithm": "commit-adopt", "n": 4, "inputs": "unanimous", "corruption": {"count": 2},
                 "adversary": "equivocate", "weaken": ["no-majority"], "trials": 1, "seed": 1}"""));
        assertThat(api.post(trial + "/shrink?property=commit-adopt-validity", "")
                        .expect(200)
                        .json()
                        .path("name")
                        .asString())
                .endsWith("breaks commit-adopt-validity");
        assertThat(api.post(trial + "/shrink?property=consensus-agreement", "")
                        .expect(409)
                        .body())
                .contains("commit-adopt-validity", "not consensus-agreement");
        api.post(trial + "/shrink?property=nonsense", "").expect(400);
    }

    @Test
    void aCounterexampleKeepsItsOwnPropertyAndOffersTheOthers() {
        JsonNode properties = api.post(
                        "/checks?wait=60", "{algorithm: probabilistic-consensus, n: 3, weaken: [no-simulation]}")
                .json()
                .at("/result/properties");
        JsonNode counterexample = properties
                .valueStream()
                .filter(finding -> finding.path("property").asString().equals("consensus-agreement"))
                .findFirst()
                .orElseThrow()
                .path("counterexample");
        String experiment = run(counterexample.toString());
        String trial = experiment + "/trials/1";
        Answer answer = api.post(trial + "/shrink", "").expect(200);

        assertThat(api.get(trial).json().at("/violationDetails/0/property").asString())
                .isEqualTo("commit-adopt-agreement");
        assertThat(answer.header("Rollcall-Property")).isEqualTo("consensus-agreement");
        assertThat(answer.header("Rollcall-Other-Properties"))
                .contains("commit-adopt-agreement")
                .doesNotContain("consensus-agreement");
        assertThat(api.get(run(answer.body()) + "/trials/1").json().findValuesAsString("property"))
                .contains("consensus-agreement");

        api.send(api.request(experiment).method("PATCH", BodyPublishers.ofString("{name: Renamed}")))
                .expect(200);
        assertThat(api.post(trial + "/shrink", "").expect(200).header("Rollcall-Property"))
                .as("once its name no longer ends with a property")
                .isEqualTo("commit-adopt-agreement");
    }

    @Test
    void aTrialThatBrokeNothingOrDoesNotExistIsRefused() {
        String experiment = run("{\"n\": 3, \"trials\": 1}");
        assertThat(api.post(experiment + "/trials/1/shrink", "").expect(409).body())
                .contains("breaks no property");
        api.post(experiment + "/trials/2/shrink", "").expect(404);
        api.post("/experiments/nothing/trials/1/shrink", "").expect(404);
    }

    @Test
    void aTrialTooLargeToShrinkIsRefusedWithTheReason() {
        String trial = firstViolating(run("""
                {"algorithm": "commit-adopt", "n": 10001, "adversary": "equivocate", "weaken": ["no-simulation"],
                 "trials": 1}"""));
        assertThat(api.post(trial + "/shrink", "").expect(413).body()).contains("10001 processors");
    }
}
