package dev.rollcall.service.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Checks of consensus over HTTP: the worst case, its witness, and what the verdict claims. */
class WorstCaseApiTest {
    private final Api api = TestApp.on(Database.H2).api();

    private JsonNode result(String route, String body) {
        JsonNode work = api.post(route + "?wait=170", body).expect(202).json();
        assertThat(work.get("status").asString()).isEqualTo("completed");
        return work.get("result");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", \"model\": \"no-equivocation\"", ", \"model\": \"iiab\""})
    void aWorstCaseCountsIiabRoundsAndItsWitnessAgrees(String model) {
        JsonNode worst = result(
                        "/checks",
                        "{\"algorithm\": \"probabilistic-consensus\", \"n\": 4, \"leaders\": \"vrf\", \"impersonated\": 1"
                                + model + "}")
                .get("worstCase");
        assertThat(worst.get("exact").asString()).isEqualTo("40/3");
        assertThat(worst.get("mean").asDouble()).isEqualTo(40 / 3.0);
        assertThat(worst.get("undecided")).hasSize(20);
        assertThat(worst.at("/undecided/1").toString()).isEqualTo("{\"round\":20,\"probability\":0.0625}");
        assertThat(worst.at("/spec/adversary/type").asString()).isEqualTo("optimal");
        assertThat(result("/experiments", worst.get("spec").toString())
                        .at("/latency/mean")
                        .asDouble())
                .isCloseTo(40 / 3.0, within(0.3));
    }

    @Test
    void anUnsafeProtocolHasACounterexampleThatCanBePosted() {
        JsonNode result = result("/checks", "{\"algorithm\": \"one-third-consensus\", \"n\": 3, \"below\": \"1/2\"}");
        assertThat(result.at("/worstCase/unbounded").asBoolean()).isTrue();
        assertThat(result.at("/worstCase/mean").isNull()
                        && result.at("/worstCase/exact").isNull())
                .isTrue();
        assertThat(result("/experiments", result.get("counterexample").toString())
                        .get("violations")
                        .asInt())
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"n": 3}                                                                 | in every execution with n = 3, 2 values, any sets in which under 1/2
            {"n": 3, "impersonated": 1}                                              | the same 1 impersonated throughout
            {"algorithm": "deterministic-conciliator", "n": 5, "conciliatorRounds": 1} | fewer than 1 in round 1
            {"algorithm": "nine-round-consensus", "n": 3, "leaders": {"probability": 0.3}} | good with probability 0.3
            """)
    void aSummarySaysWhichExecutionsWereCovered(String request, String words) {
        String summary = result("/checks", request).get("summary").asString();
        assertThat(summary).contains(words);
        assertThat(summary.contains("every execution")).isEqualTo(!request.matches(".*(impersonated|deterministic).*"));
    }

    @Test
    void aProbabilityStaysAFraction() {
        String settings = "{\"algorithm\": \"probabilistic-consensus\", \"leaders\": {\"probability\": \"1/3\"}, ";
        assertThat(result("/checks", settings + "\"n\": 3}")
                        .at("/worstCase/exact")
                        .asString())
                .isEqualTo("30");
        assertThat(result("/checks", settings + "\"everyN\": true}")
                        .at("/bound/exact")
                        .asString())
                .isEqualTo("30");
    }

    @Test
    void theProofIsAFileToSaveForAsLongAsItsCheckIsThere() {
        String check = "/checks/"
                + api.post("/checks?wait=170", "{\"everyN\": true, \"below\": \"largest\"}")
                        .expect(202)
                        .json()
                        .get("id")
                        .asString();
        Answer proof = api.get(check + "/proof").expect(200);

        assertThat(proof.header("Content-Disposition")).startsWith("attachment").endsWith(".smt2\"");
        assertThat(proof.body()).contains("The resilience is 1/2").endsWith("(check-sat)\n");
        api.delete(check).expect(204);
        api.get(check + "/proof").expect(404);
    }

    @Test
    void theSchemaNamesTheProtocolsThatHaveACheckAndBothOracles() {
        JsonNode fields = api.get("/v3/api-docs").expect(200).json().at("/components/schemas/CheckSpec/properties");
        assertThat(fields.at("/algorithm/enum").valueStream().map(JsonNode::asString))
                .contains("one-third-consensus")
                .doesNotContain("deterministic-consensus");
        assertThat(fields.at("/leaders/oneOf").toString())
                .contains("#/components/schemas/LeadersCoin", "#/components/schemas/LeadersVrf");
        assertThat(fields.at("/leaders/x-default").asString()).isEqualTo("coin");
    }
}
