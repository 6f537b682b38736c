package dev.rollcall.service.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.lab.run.Kind;
import dev.rollcall.service.example.Example;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks over HTTP. */
class CheckApiTest {
    private static final String LONG = "{\"algorithm\": \"no-equivocation\", \"n\": 6, \"values\": 5}";

    private static Api api() {
        return TestApp.on(Database.H2).api();
    }

    private static JsonNode run(Api api, String request) {
        JsonNode check = api.post("/checks?wait=170", request).expect(202).json();
        assertThat(check.path("status").asString()).as(check.toString()).isEqualTo("completed");
        return check;
    }

    @OnBothDatabases
    void aCheckIsArchivedWithItsDefaultsAndItsSpecRunsAgain(Database database) {
        Api api = TestApp.on(database).api();
        Answer answer = api.post("/checks?wait=170", "{\"n\": 3}").expect(202);
        JsonNode check = answer.json();
        assertThat(check.path("spec"))
                .hasToString(
                        "{\"algorithm\":\"commit-adopt\",\"n\":3,\"values\":2,\"weaken\":[],\"model\":\"no-equivocation\"}");
        assertThat(check.at("/result/holds").booleanValue()).isTrue();
        assertThat(check.at("/result/outcomes").intValue()).isEqualTo(116);
        assertThat(check.at("/result/counterexample").isNull()).isTrue();
        assertThat(check.at("/progress/done").intValue())
                .isPositive()
                .isEqualTo(check.at("/progress/total").intValue());
        assertThat(api.get(answer.header("Location")).expect(200).json()).isEqualTo(check);
        assertThat(run(api, check.path("spec").toString()).path("result")).isEqualTo(check.path("result"));
    }

    @Test
    void eachExampleShowsWhatItSaysAndEachCounterexampleBreaksItsPropertyAsAnExperiment() {
        Map<String, String> found = new TreeMap<>();
        for (Example example : Example.packaged()) {
            if (example.kind() == Kind.CHECK) {
                JsonNode result = run(api(), example.body().toString()).path("result");
                boolean holds = result.path("holds").booleanValue();
                found.put(
                        example.name(),
                        holds ? "holds" : result.at("/violation/property").asString());
                for (JsonNode property : result.path("properties")) {
                    if (!property.path("holds").booleanValue()) {
                        String id = api().run(property.path("counterexample").toString())
                                .path("id")
                                .asString();
                        assertThat(api().get("/experiments/" + id + "/trials/1")
                                        .json()
                                        .path("violationDetails"))
                                .contains(property.path("violation"));
                    }
                }
            }
        }
        assertThat(found)
                .containsEntry("check-probabilistic-consensus", "holds")
                .containsEntry("check-nine-round-vrf", "holds")
                .containsEntry("check-one-third-below-half", "consensus-agreement")
                .containsEntry("check-every-n", "holds")
                .hasSize(12)
                .containsAllEntriesOf(Map.of(
                        "check-commit-adopt", "holds",
                        "check-conciliator", "holds",
                        "check-simulation", "holds",
                        "check-deterministic-conciliator", "holds",
                        "check-first-value", "deterministic-agreement",
                        "check-no-simulation", "commit-adopt-agreement",
                        "check-stolen-keys", "no-tampering",
                        "check-no-majority", "commit-adopt-agreement"));
    }

    @Test
    void aCheckTooLargeToFinishEndsAsIncompleteAndClaimsNothing() {
        JsonNode result = run(api(), "{\"n\": 16, \"values\": 8}").path("result");
        assertThat(result.path("complete").booleanValue()).isFalse();
        assertThat(result.path("summary").asString()).startsWith("Incomplete, since it needs more than");
        assertThat(result.findValues("holds")).hasSize(3).allMatch(JsonNode::isNull);
        assertThat(result.path("outcomes").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {}                                                               | n
                    {"n": 40, "values": 1.5, "valeus": 2}                            | n valeus values
                    {"n": 3, "values": 0, "trials": 5}                               | trials values
                    {"n": 3, "algorithm": "deterministic-consensus"}                 | algorithm
                    {"n": 3, "algorithm": "determinstic", "conciliatorRounds": 2}    | algorithm
                    {"n": 3, "weaken": ["stolen-keys"], "model": "no-equivocation"}  | weaken
                    {"n": 3, "extraction": "first-value", "conciliatorRounds": 2}    | conciliatorRounds extraction
                    {"n": 3, "algorithm": "no-equivocation", "model": "no-equivocation"} | model
                    """)
    void aBadRequestNamesEveryFieldAtFault(String request, String fields) {
        assertThat(api().post("/checks", request).expect(400).json().findValuesAsString("field"))
                .containsExactlyInAnyOrder(fields.split(" "));
    }

    @OnBothDatabases
    void aRetryWithTheSameKeyMakesOneCheckUntilThatIsDeleted(Database database) {
        Api api = TestApp.on(database).api();
        String[] key = {"Idempotency-Key", UUID.randomUUID().toString()};
        String first =
                api.post("/checks?wait=170", "{\"n\": 2}", key).expect(202).header("Location");
        assertThat(api.post("/checks", "n: 2", key[0], key[1], "Content-Type", "application/yaml")
                        .header("Location"))
                .isEqualTo(first);
        api.post("/checks", "{\"n\": 3}", key).expect(422);
        api.delete(first).expect(204);
        api.get(first).expect(404);
        api.delete(first).expect(404);
        api.post(first + "/cancel", "").expect(404);
        assertThat(api.post("/checks?wait=170", "{\"n\": 3}", key).expect(202).header("Location"))
                .isNotEqualTo(first);
    }

    @OnBothDatabases
    void cancellingOrDeletingARunningCheckStopsItsThreadAndLeavesNoTask(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        List<String> paths = List.of(
                api.post("/checks", LONG).header("Location"),
                api.post("/checks", LONG).header("Location"));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> paths.stream()
                        .allMatch(path ->
                                api.get(path).json().path("status").asString().equals("running")));
        assertThat(api.post(paths.get(0) + "/cancel", "")
                        .expect(200)
                        .json()
                        .path("status")
                        .asString())
                .isEqualTo("cancelled");
        api.delete(paths.get(1)).expect(204);
        await().atMost(Duration.ofSeconds(10))
                .until(() -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getClassName().equals(CheckWork.class.getName())));
        assertThat(api.get(paths.get(0)).json().path("result").isNull()).isTrue();
        assertThat(app.context()
                        .getBean(JdbcClient.class)
                        .sql("SELECT COUNT(*) FROM long_task WHERE task_name LIKE 'check%'")
                        .query(Long.class)
                        .single())
                .isZero();
    }

    @OnBothDatabases
    void theListFiltersSortsAndPages(Database database) {
        Api api = TestApp.on(database).api();
        String word = UUID.randomUUID().toString();
        for (String rest : List.of("\"n\": 10, \"values\": 1", "\"n\": 2", "\"n\": 3, \"weaken\": \"no-majority\"")) {
            run(api, "{\"name\": \"" + word + "\", " + rest + "}");
        }
        JsonNode page = api.get("/checks?sort=n&limit=2&q=" + word).expect(200).json();
        assertThat(page.path("total").intValue()).isEqualTo(3);
        assertThat(sizes(page)).containsExactly(2, 3);
        assertThat(sizes(api.get(page.path("next").asString()).json())).containsExactly(10);
        assertThat(sizes(api.get("/checks?holds=false&q=" + word).json())).containsExactly(3);
        assertThat(sizes(api.get("/checks?holds=true&status=completed&algorithm=commit-adopt&q=" + word)
                        .json()))
                .containsExactly(2, 10);
        assertThat(sizes(api.get("/checks?n=4&q=" + word).json())).isEmpty();
        assertThat(api.get("/checks").json().at("/items/0/name").asString()).isEqualTo(word);
    }

    @OnBothDatabases
    void checksAreRelabelledFoundAndDeletedAsExperimentsAre(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode before = run(api, "{n: 2, name: Wren, tags: wren-a, notes: small}");
        String id = before.path("id").asString();
        String created = before.path("createdAt").asString();

        JsonNode after = api.send(api.request("/checks/" + id)
                        .method("PATCH", BodyPublishers.ofString("{name: Robin, tags: [robin-b]}")))
                .expect(200)
                .json();

        assertThat(after.path("notes").asString()).isEqualTo("small");
        assertThat(after.at("/spec/name").asString()).isEqualTo("Robin");
        assertThat(after.path("result")).isEqualTo(before.path("result"));
        assertThat(sizes(api.get("/checks?q=robin+commit-adopt&tag=robin-b&createdTo=" + created)
                        .json()))
                .containsExactly(2);
        assertThat(sizes(api.get("/checks?tag=wren-a").json())).isEmpty();
        assertThat(sizes(api.get("/checks?tag=robin-b&createdFrom=9999-01-01").json()))
                .isEmpty();
        api.post("/checks/delete", "{ids: ['" + id + "', nothing]}").expect(404);
        assertThat(api.post("/checks/delete", "{ids: ['" + id + "']}")
                        .json()
                        .path("deleted")
                        .asInt())
                .isOne();
        api.get("/checks/" + id).expect(404);
    }

    @Test
    void progressMovesWhileALongCheckRuns() {
        String path = api().post("/checks", "{algorithm: probabilistic-consensus, n: 14}")
                .expect(202)
                .header("Location");

        await().atMost(Duration.ofMinutes(2))
                .until(() -> api().get(path).json().at("/progress/done").asInt() > 0);
        JsonNode check = api().post(path + "/cancel", "").json();

        assertThat(check.at("/progress/total").asInt()).isEqualTo(1000);
        assertThat(check.at("/progress/done").asInt()).isBetween(1, 999);
    }

    @OnBothDatabases
    void anExperimentLeadsToTheCheckOfItsSettings(Database database) {
        Api api = TestApp.on(database).api();
        String route = "/experiments/%s/worst-case";
        String fitting = route.formatted(api.run("{n: 3, trials: 1, leaders: {probability: 0.625}}")
                .path("id")
                .asString());
        String endless = route.formatted(api.run("{n: 3, trials: 1, algorithm: deterministic-consensus}")
                .path("id")
                .asString());

        JsonNode fit = api.get(fitting).expect(200).json();
        assertThat(fit.path("checkId").isNull()).isTrue();
        JsonNode check = run(
                api, ((ObjectNode) fit.path("request")).put("name", "Labelled").toString());

        assertThat(api.get(fitting).json().path("checkId")).isEqualTo(check.path("id"));
        assertThat(api.get(endless).expect(200).json().path("request").isNull()).isTrue();
    }

    private static List<Integer> sizes(JsonNode page) {
        return page.path("items")
                .valueStream()
                .map(item -> item.path("n").intValue())
                .toList();
    }
}
