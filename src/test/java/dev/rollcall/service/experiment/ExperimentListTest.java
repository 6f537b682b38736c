package dev.rollcall.service.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Filtering, sorting and paging the archive. */
class ExperimentListTest {
    @OnBothDatabases
    void numbersSortAsNumbersAndMissingMeansComeLast(Database database) {
        Api api = TestApp.on(database).api();
        String list =
                "/experiments?limit=2&batch=" + api.runBatch("""
                {"base": {"trials": 30, "seed": 1}, "vary": {"n": [100, 9, 11], "maxRounds": [1000, 5]}}""").path("id").asString();

        assertThat(Tables.column(Tables.allPages(api, list + "&sort=n"), "/n"))
                .containsExactly("9", "9", "11", "11", "100", "100");
        assertThat(Tables.column(Tables.allPages(api, list + "&sort=-n"), "/n"))
                .containsExactly("100", "100", "11", "11", "9", "9");
        assertThat(Tables.column(Tables.allPages(api, list), "/n")).containsExactly("11", "11", "9", "9", "100", "100");
        assertThat(Tables.column(api.get(list + "&sort=n&offset=3").json().path("items"), "/n"))
                .containsExactly("11", "100");
        for (String sort : List.of("mean", "-mean")) {
            assertThat(Tables.column(Tables.allPages(api, list + "&sort=" + sort), "/spec/maxRounds"))
                    .containsExactly("1000", "1000", "1000", "5", "5", "5");
        }
        for (String sort : List.of("name", "status", "-trials", "violations", "algorithm", "adversary", "created")) {
            assertThat(Tables.column(Tables.allPages(api, list + "&sort=" + sort), "/id"))
                    .doesNotHaveDuplicates()
                    .hasSize(6);
        }
    }

    @OnBothDatabases
    void aListTellsAWeakenedModelAndAnImportFromThePlainOriginal(Database database) {
        Api api = TestApp.on(database).api();
        String list = "/experiments?q=lookalike&sort=created";
        String spec = "{name: lookalike, algorithm: commit-adopt, n: 3, trials: 5, seed: 1%s}";
        String original = api.run(spec.formatted("")).path("id").asString();
        assertThat(api.get(list + "&format=text").body()).doesNotContain("settings");

        api.run(spec.formatted(", weaken: [no-simulation]"));
        api.post(
                        "/imports?wait=60",
                        api.get("/experiments/" + original + "/export").body())
                .expect(202);

        assertThat(Tables.column(api.get(list).json().path("items"), "/imported"))
                .containsExactly("false", "false", "true");
        List<String> rows = api.get(list + "&format=text")
                .body()
                .lines()
                .filter(line -> line.startsWith("lookalike"))
                .toList();
        assertThat(rows.get(0)).doesNotContain("weaken", "imported");
        assertThat(rows.get(1)).contains("weaken: no-simulation");
        assertThat(rows.get(2)).contains("imported");
        assertThat(api.get(list + "&format=latex").body()).contains("no-simulation", "imported");
    }

    @OnBothDatabases
    void addingAndDeletingDoNotShiftTheNextPage(Database database) {
        Api api = TestApp.on(database).api();
        String spec = "{\"n\": %d, \"trials\": 1, \"tags\": [\"shifting\"]}";
        IntStream.rangeClosed(1, 4).forEach(n -> api.run(spec.formatted(n)));
        JsonNode first = api.get("/experiments?tag=shifting&limit=2").json();

        first.path("items")
                .forEach(item ->
                        api.delete("/experiments/" + item.path("id").asString()).expect(204));
        api.run(spec.formatted(5));

        assertThat(Tables.column(api.get(first.path("next").asString()).json().path("items"), "/n"))
                .containsExactly("2", "1");
    }

    @OnBothDatabases
    void eachFilterKeepsWhatItNames(Database database) {
        Api api = TestApp.on(database).api();
        String tag = "\"tags\": [\"sieve & co\"], \"seed\": 1, ";
        api.run("{" + tag + "\"name\": \"Plain 100%\", \"n\": 7}");
        api.run("{" + tag + "\"name\": \"Étude_2\", \"n\": 8, \"adversary\": \"silent\"}");
        api.run("{" + tag + """
                "name": "broken", "n": 3, "algorithm": "commit-adopt", "adversary": "random", "trials": 5000,
                "weaken": ["no-simulation"]}""");
        Map.of(
                        "n=7",
                        List.of("Plain 100%"),
                        "adversary=SILENT",
                        List.of("Étude_2"),
                        "algorithm=commit-adopt",
                        List.of("broken"),
                        "violations=true",
                        List.of("broken"),
                        "violations=false&status=completed&standalone=true",
                        List.of("Étude_2", "Plain 100%"),
                        "status=failed",
                        List.<String>of(),
                        "q=" + encoded("ÉTUDE sil"),
                        List.of("Étude_2"),
                        "q=" + encoded("%"),
                        List.of("Plain 100%"),
                        "q=_",
                        List.of("Étude_2"),
                        "q=" + encoded("' or '1'='1"),
                        List.<String>of())
                .forEach((filter, names) -> assertThat(Tables.column(
                                Tables.allPages(
                                        api, "/experiments?limit=1&tag=" + encoded("sieve & co") + "&" + filter),
                                "/name"))
                        .as(filter)
                        .isEqualTo(names));
    }

    @OnBothDatabases
    void theTotalOfCompletedExperimentsIsExact(Database database) {
        TestApp app = TestApp.on(database);
        app.api().post("/experiments?wait=100", Workloads.FORBIDDEN).expect(202);
        app.api().run("{\"n\": 3}");

        await().untilAsserted(() -> assertThat(app.api()
                        .get("/experiments?status=completed")
                        .json()
                        .path("total")
                        .asLong())
                .isEqualTo(app.archive().count("experiment WHERE status = 'completed'")));
    }

    @OnBothDatabases
    void aBadParameterIsNamed(Database database) {
        Api api = TestApp.on(database).api();
        for (String query : List.of(
                "limit=0",
                "limit=1001",
                "offset=-1",
                "sort=colour",
                "status=done",
                "adversary=silnt",
                "n=seven",
                "q=%00",
                "tag=%00",
                "batch=%00",
                "after=x",
                "after=0000000000000000.x&sort=n",
                "format=xml")) {
            assertThat(api.get("/experiments?" + query)
                            .expect(400)
                            .json()
                            .at("/errors/0/field")
                            .asString())
                    .isEqualTo(query.substring(0, query.indexOf('=')));
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    @OnBothDatabases
    void theCsvTellsAnyTwoSpecsApart(Database database) {
        Api api = TestApp.on(database).api();
        String longRounds = "[1,2,3,4,5],".repeat(4000);
        List<String> settings = List.of(
                "seed: 1",
                "seed: 2",
                "seed: 1, maxRounds: 999",
                "seed: 1, leaders: {probability: 0.75}",
                "seed: 1, corruption: {type: mobile, count: 1}",
                "seed: 1, corruption: {type: mobile, count: 1, stayOnline: true}",
                "seed: 1, weaken: stolen-keys",
                "seed: 1, precision: 90",
                "seed: 1, participation: {type: explicit, rounds: [" + longRounds + "'1-5']}",
                "seed: 1, participation: {type: explicit, rounds: [" + longRounds + "'2-5']}");
        settings.forEach(some -> api.run("{n: 5, trials: 2, tags: [apart, 'é, \"x'], notes: '=1', " + some + "}"));

        Answer answer = api.get("/experiments?tag=apart&sort=created&format=csv");
        List<Map<String, String>> rows = Tables.csv(answer);
        List<String> header = List.copyOf(rows.get(0).keySet());
        List<String> specColumns = new ArrayList<>(header.subList(header.indexOf("seed"), header.size()));
        specColumns.remove("createdAt");

        assertThat(header.indexOf("seed")).isGreaterThan(header.indexOf("error"));
        assertThat(rows.stream().map(row -> specColumns.stream().map(row::get).toList()))
                .hasSameSizeAs(settings)
                .doesNotHaveDuplicates();
        assertThat(rows.get(3))
                .containsEntry("leaders.probability", "0.75")
                .containsEntry("tags", "[\"apart\",\"é, \\\"x\"]")
                .containsEntry("notes", "'=1");
        assertThat(rows.get(7)).containsEntry("maxTrials", "2");
        assertThat(api.get("/experiments?tag=apart&sort=created&format=csv&bom=true")
                        .body())
                .isEqualTo("\uFEFF" + answer.body());
    }
}
