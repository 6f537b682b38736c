package dev.rollcall.service.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.run.Kind;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Batches and comparisons. */
class BatchTest {
    private static final String SWEEP = """
            {"name": "sweep", "base": {"trials": 2000}, "vary": {"n": [7, 31], "leaders.probability": [0.25, 0.5]}}""";

    @OnBothDatabases
    void eachCombinationIsOneExperimentAndAllShareASeed(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode batch = api.runBatch(SWEEP);
        JsonNode rows = batch.path("rows");

        assertThat(Tables.column(rows, "/parameters/n")).containsExactly("7", "7", "31", "31");
        assertThat(Tables.column(rows, "/result/theory/bound"))
                .map(Double::parseDouble)
                .containsExactly(40.0, 20.0, 40.0, 20.0);
        assertThat(batch.path("progress").toString()).isEqualTo("{\"done\":8000,\"total\":8000}");
        List<JsonNode> experiments =
                Tables.allPages(api, "/experiments?batch=" + batch.path("id").asString());
        assertThat(Tables.column(experiments, "/spec/seed").stream().distinct()).hasSize(1);
        assertThat(Tables.column(api.runBatch(batch.path("request").toString()).path("rows"), "/result"))
                .isEqualTo(Tables.column(rows, "/result"));
    }

    @OnBothDatabases
    void csvAgreesWithJsonAndNamesStayText(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode batch = api.runBatch("""
                {"base": {"n": 7, "name": "=1+1, \\"é\\""}, "vary": {"maxRounds": [10, 1000], "trials": [1, 300]}}""");
        Answer answer = api.get("/batches/" + batch.path("id").asString(), "Accept", "text/csv")
                .expect(200);
        List<Map<String, String>> csv = Tables.csv(answer);

        Map.of(
                        "experimentId", "/experimentId",
                        "maxRounds", "/parameters/maxRounds",
                        "trials", "/result/trials",
                        "undecided", "/result/undecided",
                        "mean", "/result/latency/mean",
                        "ci95High", "/result/latency/ci95/1",
                        "meanAtLeast", "/result/latency/meanAtLeast",
                        "p99", "/result/latency/p99",
                        "bound", "/result/theory/bound",
                        "digest", "/result/digest")
                .forEach((header, pointer) -> assertThat(
                                csv.stream().map(row -> row.get(header)).toList())
                        .as(header)
                        .isEqualTo(Tables.column(batch.path("rows"), pointer))
                        .anyMatch(cell -> !cell.isEmpty()));
        assertThat(csv).allMatch(row -> row.get("name").startsWith("'=1+1, \"é\""));
        assertThat(answer.header("Content-Type")).startsWith("text/csv");
    }

    @Test
    void theTextTableSetsTheMeanBesideTheBound() {
        String table = TestApp.on(Database.H2)
                .api()
                .post("/batches?wait=100&format=text", """
                        {"base": {"inputs": "unanimous", "trials": 1, "seed": 4}, "vary": {"n": [7, 101]}}""")
                .expect(202)
                .body();

        assertThat(table.lines())
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("  n  trials   mean  95% interval  bound  verdict"),
                        row -> assertThat(row).startsWith("  7       1  10.00             -  "),
                        row -> assertThat(row).startsWith("101       1  10.00             -  "),
                        gap -> assertThat(gap).isEmpty(),
                        base -> assertThat(base).isEqualTo("base: {trials: 1, seed: 4, inputs: unanimous}"));
    }

    @Test
    void acceptChoosesTheFormatUnlessOneIsNamed() {
        Api api = TestApp.on(Database.H2).api();
        Map.of(
                        "*/*", "application/json",
                        "application/json, text/plain, */*", "application/json",
                        "text/html,application/xml;q=0.9,*/*;q=0.8", "application/json",
                        "text/plain", "text/plain",
                        "text/csv, */*", "text/csv",
                        "application/json;q=0.2, text/csv;q=0.5", "text/csv",
                        "image/png", "application/problem+json")
                .forEach((accept, type) -> assertThat(api.get("/experiments?limit=1", "Accept", accept)
                                .header("Content-Type"))
                        .as(accept)
                        .startsWith(type));
        assertThat(api.get("/experiments?limit=1&format=CSV", "Accept", "application/json")
                        .header("Content-Type"))
                .startsWith("text/csv");
    }

    @OnBothDatabases
    void aBatchIsAcceptedWholeOrNotAtAllAndOnceForAKey(Database database) {
        Api api = TestApp.on(database).api();
        String request = "{\"base\": {\"tags\": [\"whole\"]}, \"vary\": {\"n\": [3, %d]}}";
        api.post("/batches", request.formatted(0), "Idempotency-Key", "whole").expect(400);
        assertThat(Tables.allPages(api, "/experiments?tag=whole")).isEmpty();

        String first = api.post("/batches", request.formatted(4), "Idempotency-Key", "whole")
                .expect(202)
                .header("Location");
        String again = api.post("/batches", request.formatted(4), "Idempotency-Key", "whole")
                .expect(202)
                .header("Location");
        assertThat(again).isEqualTo(first);
        assertThat(Tables.allPages(api, "/experiments?tag=whole")).hasSize(2);
    }

    @OnBothDatabases
    void cancellingKeepsTheRowsThatEndedAndTheListFollows(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode batch = api.post("/batches", """
                {"name": "Halted Sweep", "base": {"n": 7}, "vary": {"trials": [10, 100000000]}}""").expect(202).json();
        String path = "/batches/" + batch.path("id").asString();
        api.awaitCompleted("/experiments/" + batch.at("/rows/0/experimentId").asString());
        Workloads.awaitProgress(
                api, "/experiments/" + batch.at("/rows/1/experimentId").asString());
        assertThat(api.get(path + "?rows=false").json().path("running")).hasToString("[\"trials = 100000000\"]");
        assertThat(listedUnder(api, "halted")).containsExactly("running");

        JsonNode cancelled = api.post(path + "/cancel", "").expect(200).json();
        assertThat(Tables.column(cancelled.path("rows"), "/status")).containsExactly("completed", "cancelled");
        assertThat(listedUnder(api, "halted")).containsExactly("cancelled");
        JsonNode partial = cancelled.at("/rows/1/partial");
        assertThat(Tables.csv(api.get(path + "?format=csv")).get(1))
                .containsEntry("trials", "100000000")
                .containsEntry("trialsRun", partial.path("trials").asString())
                .containsEntry("decided", partial.path("trials").asString())
                .containsEntry("mean", partial.at("/latency/mean").asString())
                .containsEntry("digest", "");

        api.delete("/experiments/" + batch.at("/rows/1/experimentId").asString())
                .expect(204);
        assertThat(api.get(path + "?rows=false").json().at("/counts/deleted").asInt())
                .isOne();
        assertThat(api.get(path + "?format=latex").body()).contains("rows were deleted, and are missing here: 1 of 2.");

        api.delete("/experiments/" + batch.at("/rows/0/experimentId").asString())
                .expect(204);
        api.delete(path).expect(204);
    }

    @Test
    void aCancelledRowHasTheTrialsThatRanInEveryTable() {
        Api api = TestApp.on(Database.H2).api();
        JsonNode batch = api.post("/batches", "{base: %s}".formatted(Workloads.MANY_TRIALS))
                .expect(202)
                .json();
        String row = batch.at("/rows/0/experimentId").asString();
        String path = "/batches/" + batch.path("id").asString();
        Workloads.awaitProgress(api, "/experiments/" + row);
        String done = api.post(path + "/cancel", "")
                .expect(200)
                .json()
                .at("/progress/done")
                .asString();

        for (String table : List.of(path + "?format=", "/comparison?ids=" + row + "&format=")) {
            assertThat(Tables.csv(api.get(table + "csv")).get(0))
                    .containsEntry("trials", done)
                    .doesNotContainEntry("mean", "");
            assertThat(api.get(table + "text").body()).contains(done + " ");
        }
    }

    @Test
    void aRouteTakesItsOwnKindAndNoOther() {
        Api api = TestApp.on(Database.H2).api();
        for (Kind route : Kind.values()) {
            String spec = route.isOfChecks() ? "n: 2" : "n: 2, seed: 1, trials: 1";
            String fields = route.isBatch() ? "base: {" + spec + "}" : spec;
            for (Kind stated : Kind.values()) {
                Answer answer = api.post(route.route(), "{Kind: " + stated + ", " + fields + "}");
                if (stated == route) {
                    assertThat(answer.expect(202).body()).doesNotContain("\"kind\"");
                } else {
                    assertThat(answer.expect(400).json().path("errors"))
                            .singleElement()
                            .asString()
                            .contains(stated.route());
                }
            }
            assertThat(api.post(route.route(), "{kind: chek, " + fields + "}")
                            .expect(400)
                            .body())
                    .contains("did you mean 'check'");
        }
    }

    @OnBothDatabases
    void aFailedRowFailsTheBatchAndTheOthersStillRun(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode batch = api.post("/batches?wait=100", """
                {"name": "flawed", "base": %s, "vary": {"corruption.type": ["mobile", "static"]}}""".formatted(Workloads.FORBIDDEN))
                .expect(202)
                .json();

        assertThat(Tables.column(batch.path("rows"), "/status")).containsExactly("failed", "completed");
        assertThat(listedUnder(api, "flawed")).containsExactly("failed");
    }

    @OnBothDatabases
    void aComparisonShowsWhatDiffers(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode first = api.run("{\"name\": \"one\", \"n\": 7, \"seed\": 1}");
        JsonNode second =
                api.run("{\"n\": 7, \"seed\": 1, \"adversary\": \"silent\", \"leaders\": {\"probability\": 1}}");
        String path = "/comparison?ids=" + second.path("id").asString() + ","
                + first.path("id").asString();
        JsonNode comparison = api.get(path).expect(200).json();

        assertThat(Tables.column(comparison.path("varied"), "")).containsExactly("adversary", "leaders.probability");
        assertThat(Tables.column(comparison.path("rows"), "/parameters/adversary"))
                .containsExactly("silent", "split");
        assertThat(comparison.at("/rows/1/result")).isEqualTo(first.path("result"));
        assertThat(Tables.csv(api.get(path + "&format=csv")))
                .map(row -> row.get("name"))
                .containsExactly("", "one");
        assertThat(api.get(path + ",nothing").expect(404).body()).contains("nothing");
        api.get("/comparison?ids=").expect(400);
    }

    /** The statuses under which the list has the batch, after checking that it shows that status there. */
    private static List<String> listedUnder(Api api, String word) {
        List<String> statuses = new ArrayList<>();
        for (String status : List.of("queued", "running", "completed", "failed", "cancelled")) {
            List<String> shown =
                    Tables.column(Tables.allPages(api, "/batches?q=" + word + "&status=" + status), "/status");
            assertThat(shown).isSubsetOf(status);
            statuses.addAll(shown);
        }
        return statuses;
    }
}
