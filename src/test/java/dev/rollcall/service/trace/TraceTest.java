package dev.rollcall.service.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.lab.trace.TraceView;
import dev.rollcall.service.trial.Chunk;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Single trials: their outputs, traces and scripts. */
class TraceTest {
    private static final String SPEC = "{\"n\": 5, \"trials\": 200, \"seed\": 3}";

    @OnBothDatabases
    void aStoredTraceReadsAsARecomputedOne(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        for (String algorithm :
                List.of("probabilistic-consensus", "deterministic-consensus", "no-equivocation", "commit-adopt")) {
            String id = api.run("{\"n\": 5, \"adversary\": \"random\", \"algorithm\": \"" + algorithm + "\"}")
                    .path("id")
                    .asString();
            String path = "/experiments/" + id + "/trials/1";
            JsonNode trial = api.get(path).expect(200).json();
            JsonNode stored = api.get(path + "/trace").expect(200).json();
            app.archive()
                    .jdbc()
                    .sql("DELETE FROM trial_trace WHERE experiment_id = ?")
                    .param(id)
                    .update();
            JsonNode recomputed = api.get(path + "/trace").expect(200).json();

            assertThat(stored.path("stored").asBoolean()).isTrue();
            assertThat(recomputed.path("stored").asBoolean()).isFalse();
            assertThat(recomputed.path("rounds"))
                    .isEqualTo(stored.path("rounds"))
                    .hasSize(trial.path("latency").asInt());
            assertThat(api.get(path).json()).isEqualTo(trial);
            assertThat(stored.propertyNames())
                    .containsExactlyElementsOf(Arrays.stream(TraceView.class.getRecordComponents())
                            .map(part -> part.getName())
                            .toList());
        }
    }

    @Test
    void theSlowestAndTheFirstUndecidedAndViolatingTrialsHaveStoredTraces() {
        Api api = TestApp.on(Database.H2).api();
        String trials = "/experiments/" + api.run("""
                {"n": 3, "trials": 3000, "seed": 5, "maxRounds": 10, "adversary": "random", "weaken": ["no-simulation"]}""").path("id").asString() + "/trials";
        List<JsonNode> all = Tables.allPages(api, trials + "?limit=1000");
        List<JsonNode> notable = List.of(
                all.stream()
                        .filter(item -> item.path("latency").asInt(0) == 10)
                        .findFirst()
                        .orElseThrow(),
                all.stream()
                        .filter(item -> item.path("latency").isNull())
                        .findFirst()
                        .orElseThrow(),
                all.stream()
                        .filter(item -> !item.path("violations").isEmpty())
                        .findFirst()
                        .orElseThrow());

        for (JsonNode item : notable) {
            assertThat(api.get(trials + "/" + item.path("trial") + "/trace")
                            .json()
                            .path("stored")
                            .asBoolean())
                    .isTrue();
        }
    }

    @Test
    void aTraceNarrowsToSomeRoundsAndOneProcessor() {
        Api api = TestApp.on(Database.H2).api();
        String trials = "/experiments/" + api.run(SPEC).path("id").asString() + "/trials/";
        for (int trial : List.of(1, 150)) {
            JsonNode rounds = api.get(trials + trial + "/trace?from=5&to=7&processor=4")
                    .expect(200)
                    .json()
                    .path("rounds");

            assertThat(Tables.column(rounds, "/round")).containsExactly("5", "6", "7");
            for (JsonNode round : rounds) {
                assertThat(Tables.column(round.path("groups"), "/processors"))
                        .singleElement()
                        .matches(set -> ProcessorSet.parse(set).contains(4));
            }
        }
        assertThat(api.get(trials + "1/trace?from=3&limit=2&format=text").body())
                .contains("Round 3:", "Round 4:", "ask with from=5")
                .doesNotContain("Round 5:");
        api.get(trials + "1/trace?from=3&to=2").expect(400);
        api.get(trials + "1/trace?processor=6").expect(400);
        api.get(trials + "0").expect(404);
        api.get(trials + "201/trace").expect(404);
    }

    @Test
    void aScriptReplaysItsTrial() {
        Api api = TestApp.on(Database.H2).api();
        String trial = "/experiments/" + api.run("""
                {"n": 6, "seed": 2, "adversary": "random", "participation": "random", "corruption": "mobile"}""").path("id").asString() + "/trials/42";
        JsonNode replay = api.run(api.get(trial + "/script").expect(200).body());

        assertThat(replay.path("adversary").asString()).isEqualTo("scripted");
        assertThat(api.get("/experiments/" + replay.path("id").asString() + "/trials/1")
                        .json()
                        .path("outputs"))
                .isNotEmpty()
                .isEqualTo(api.get(trial).json().path("outputs"));
    }

    @OnBothDatabases
    void aTrialOfAnotherEngineIsServedOnlyIfItStillFits(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String id = api.run(SPEC).path("id").asString();
        String trials = "/experiments/" + id + "/trials/";
        app.archive()
                .jdbc()
                .sql("UPDATE experiment SET engine_version = 0 WHERE id = ?")
                .param(id)
                .update();
        api.get(trials + "150/trace").expect(200);

        // As if the older engine had given the same latencies and other outputs.
        Chunk other = new Chunk(1);
        Tables.allPages(api, "/experiments/" + id + "/trials?limit=1000")
                .forEach(item -> other.add(item.path("latency").asInt(), List.of(), 0));
        app.archive()
                .jdbc()
                .sql("UPDATE trial_chunk_data SET packed = ? WHERE experiment_id = ?")
                .params(other.pack(), id)
                .update();
        app.archive()
                .jdbc()
                .sql("DELETE FROM trial_chunk WHERE experiment_id = ? AND first_trial > 1")
                .param(id)
                .update();

        for (String route : List.of("150", "150/trace", "150/script")) {
            assertThat(api.get(trials + route).expect(409).body()).contains("engine version 0");
        }
        api.get(trials + "1/trace").expect(200);
        api.delete("/experiments/" + id).expect(204);
    }
}
