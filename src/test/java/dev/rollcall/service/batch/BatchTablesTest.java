package dev.rollcall.service.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a batch's routes give beyond its plain table: pages, differences, trials, skipped rows and other formats. */
class BatchTablesTest {
    private static String path(JsonNode batch) {
        return "/batches/" + batch.path("id").asString();
    }

    @OnBothDatabases
    void aPairedDifferenceIsThatOfTheTrialsInTheBatchWideCsv(Database database) {
        Api api = TestApp.on(database).api();
        String batch =
                path(api.runBatch("{base: {n: 5, trials: 3000, seed: 1}, vary: {leaders.probability: [0.4, 0.5]}}"));
        List<Map<String, String>> trials = Tables.csv(api.get(batch + "/trials?format=csv"));
        assertThat(trials).hasSize(6000);
        assertThat(trials.get(3000).keySet())
                .containsExactly("experimentId", "leaders.probability", "trial", "latency", "violations");
        assertThat(trials.get(3000)).containsEntry("leaders.probability", "0.5").containsEntry("trial", "1");
        int[] differences = IntStream.range(0, 3000)
                .map(k -> Integer.parseInt(trials.get(k).get("latency"))
                        - Integer.parseInt(trials.get(3000 + k).get("latency")))
                .toArray();
        double mean = IntStream.of(differences).average().orElseThrow();
        double variance = IntStream.of(differences)
                        .mapToDouble(each -> Math.pow(each - mean, 2))
                        .sum()
                / 2999;

        String compared = batch + "?baseline=leaders.probability:0.5";
        JsonNode rows = api.get(compared).expect(200).json().path("rows");
        assertThat(rows.at("/0/difference/mean").doubleValue()).isEqualTo(mean);
        assertThat(rows.at("/0/difference/ci95/1").doubleValue())
                .isCloseTo(mean + 1.96076 * Math.sqrt(variance / 3000), within(1e-4));
        assertThat(rows.at("/0/difference/paired").booleanValue()).isTrue();
        assertThat(rows.at("/1/difference/ci95")).hasToString("[0.0,0.0]");
        assertThat(Tables.csv(api.get(compared + "&format=csv")))
                .extracting(row -> row.get("differenceCi95Low"))
                .isEqualTo(Tables.column(rows, "/difference/ci95/0"));
        assertThat(api.get(compared + "&format=text").body())
                .containsPattern("difference +its 95% interval +paired")
                .contains("baseline: leaders.probability:0.5");
    }

    @Test
    void otherSeedsOrTrialsAreUnpairedAndUndecidedTrialsGiveNoFigure() {
        Api api = TestApp.on(Database.H2).api();
        List<String> ids = Tables.column(api.runBatch("""
                        {base: {n: 3, seed: 1}, cases: [{}, {n: 5}, {seed: 2, n: 5}, {trials: 50}, {maxRounds: 10}]}""").path("rows"), "/experimentId");
        String comparison = "/comparison?ids=" + String.join(",", ids);
        JsonNode rows = api.get(comparison + "&baseline=" + ids.get(0))
                .expect(200)
                .json()
                .path("rows");

        assertThat(Tables.column(rows, "/difference/paired")).containsExactly("true", "true", "false", "false", "true");
        assertThat(rows.at("/2/difference/mean").doubleValue())
                .isEqualTo(rows.at("/2/result/latency/mean").doubleValue()
                        - rows.at("/0/result/latency/mean").doubleValue());
        assertThat(rows.at("/4/difference").toString()).startsWith("{\"mean\":null,\"ci95\":null");
        api.get(comparison + "&baseline=other").expect(400);

        JsonNode two =
                api.get("/comparison?ids=" + ids.get(0) + "," + ids.get(2)).json();
        assertThat(two.path("varied")).hasToString("[\"n\",\"seed\",\"corruption.count\"]");
        assertThat(two.path("axes")).hasToString("[\"n\"]");
    }

    @Test
    void pagesOfRowsAndOfTrialsAddUpToTheWhole() {
        Api api = TestApp.on(Database.H2).api();
        JsonNode page = api.post(
                        "/batches?wait=100&limit=3&baseline=n:7", "{base: {trials: 9}, vary: {n: {from: 1, to: 7}}}")
                .expect(202)
                .json();
        String batch = path(page);
        List<JsonNode> rows = new ArrayList<>(page.path("rows").values());
        while (!page.path("next").isNull()) {
            page = api.get(page.path("next").asString()).expect(200).json();
            rows.addAll(page.path("rows").values());
        }

        assertThat(page.path("rows")).hasSize(1);
        assertThat(rows)
                .containsExactlyElementsOf(
                        api.get(batch + "?baseline=n:7").json().path("rows"));
        assertThat(api.get(batch + "?offset=99").json().path("rows")).isEmpty();
        assertThat(api.get(batch + "?limit=2&format=text").body()).contains("2 of 7. Next: ", "format=text&offset=2");
        assertThat(Tables.column(Tables.allPages(api, batch + "/trials?limit=25"), "/latency"))
                .hasSize(63)
                .isEqualTo(Tables.csv(api.get(batch + "/trials?format=csv")).stream()
                        .map(trial -> trial.get("latency"))
                        .toList());
    }

    @OnBothDatabases
    void aSettingThatNobodyVariedIsShownInEveryFormat(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode batch = api.runBatch(
                "{base: {n: 22, trials: 5}, vary: {algorithm: [probabilistic-consensus, one-third-consensus]}}");
        String comparison = "/comparison?ids=" + String.join(",", Tables.column(batch.path("rows"), "/experimentId"));

        assertThat(batch.at("/rows/1/settings")).hasToString("{\"corruption.below\":\"1/3\",\"corruption.count\":7}");
        assertThat(Tables.csv(api.get(path(batch) + "/trials?format=csv")).get(5))
                .containsEntry("corruption.count", "7");
        for (String table : List.of(path(batch) + "?rows=false", comparison)) {
            assertThat(api.get(table).json().path("warnings")).hasSize(2).isEqualTo(batch.path("warnings"));
            assertThat(Tables.csv(api.get(table + "&format=csv")))
                    .map(row -> row.get("corruption.count") + " under " + row.get("corruption.below"))
                    .containsExactly("10 under 1/2", "7 under 1/3");
            assertThat(api.get(table + "&format=text").body())
                    .containsPattern("corruption.count .* broadcasts +signatures")
                    .contains("warning: corruption.count differs");
            assertThat(api.get(table + "&format=latex").body())
                    .contains("& 7 &", "% warning: corruption.below differs");
        }
    }

    @Test
    void cellsReadAsPeopleWriteThem() {
        Api api = TestApp.on(Database.H2).api();
        String batch = path(api.runBatch("""
                {base: {n: 3, trials: 1, maxRounds: 10, weaken: no-simulation},
                 cases: [{name: "cafe\u0301", leaders.probability: 0.0001, adversary: {type: omission, probability: 0.25}}]}"""));

        assertThat(api.get(batch + "?format=text").body())
                .containsPattern("caf\u00e9 +0.0001 +omission \\(probability 0.25\\) +no-simulation ");
        assertThat(api.get(batch + "?format=latex").body())
                .contains("caf\u00e9 & 0.0001 & omission (probability 0.25) & no-simulation &");
        assertThat(Tables.csv(api.get(batch + "?format=csv")).get(0))
                .containsEntry("leaders.probability", "0.0001")
                .containsEntry("weaken", "[\"no-simulation\"]");
    }

    @Test
    void aFaultyBaselineStoresNothing() {
        Api api = TestApp.on(Database.H2).api();
        api.post("/batches?baseline=n:4", "{tags: unpartnered, vary: {n: [3, 5]}}")
                .expect(400);
        assertThat(Tables.allPages(api, "/batches?tag=unpartnered")).isEmpty();
    }

    @OnBothDatabases
    void skippedRowsAndLabelsAreKeptAndTheRequestFollowsANewName(Database database) {
        Api api = TestApp.on(database).api();
        String batch = path(api.runBatch("""
                {name: old, tags: [gappy], notes: why, skipInvalid: true, vary: {n: [3, 5], corruption.count: [2]}}"""));
        api.send(api.request(batch).method("PATCH", BodyPublishers.ofString("{name: new}")))
                .expect(200);
        JsonNode read = api.get(batch).json();

        assertThat(read.at("/skipped/0/parameters")).hasToString("{\"n\":3,\"corruption.count\":2}");
        assertThat(read.at("/skipped/0/reason").asString()).contains("minority");
        assertThat(List.of("/size", "/skippedCount", "/name", "/request/name", "/notes"))
                .map(pointer -> read.at(pointer).asString())
                .containsExactly("1", "1", "new", "new", "why");
        assertThat(Tables.column(Tables.allPages(api, "/batches?tag=gappy"), "/name"))
                .containsExactly("new");
        assertThat(Tables.column(api.runBatch(read.path("request").toString()).path("rows"), "/result"))
                .isEqualTo(Tables.column(read.path("rows"), "/result"));
    }

    @Test
    void everyFormatShowsTheValueThatRanAndOnlyCsvGetsAByteOrderMark() {
        Api api = TestApp.on(Database.H2).api();
        String batch =
                path(api.runBatch("{base: {n: 3, inputs: unanimous, trials: 1}, vary: {leaders.probability: [null]}}"));

        assertThat(Tables.csv(api.get(batch + "?format=csv")).get(0)).containsEntry("leaders.probability", "0.5");
        assertThat(api.get(batch + "?format=csv&bom=true").body())
                .isEqualTo("\ufeff" + api.get(batch + "?format=csv").body());
        assertThat(api.get(batch + "?format=latex&bom=true").body()).isEqualTo("""
                \\begin{tabular}{rrrrrlrrrr}
                \\toprule
                leaders.probability & trials & mean & 95\\% interval & bound & verdict & p95 & max & undecided & violations \\\\
                \\midrule
                0.5 & 1 & 10.00 & -- & 20 & unknown & 10 & 10 & 0 & 0 \\\\
                \\bottomrule
                \\end{tabular}
                """);
    }

    @Test
    void aCancelledRowShowsItsTrialsSoFarButNoVerdict() {
        Api api = TestApp.on(Database.H2).api();
        String batch = path(api.post("/batches", "{base: {trials: 1e8}, vary: {n: [7]}}")
                .expect(202)
                .json());
        await().atMost(Duration.ofSeconds(100))
                .until(() -> api.get(batch + "?rows=false")
                                .json()
                                .at("/progress/done")
                                .asLong()
                        > 0);
        JsonNode row = api.post(batch + "/cancel", "").json().at("/rows/0");

        assertThat(row.at("/partial/trials").asLong())
                .isPositive()
                .isEqualTo(row.at("/progress/done").asLong());
        assertThat(row.path("result").isNull()).isTrue();
        assertThat(api.get(batch + "?format=text").body())
                .containsPattern(row.at("/partial/trials") + " +[0-9.]+ +[0-9.]+ to [0-9.]+ +- +\\(cancelled\\)");
    }
}
