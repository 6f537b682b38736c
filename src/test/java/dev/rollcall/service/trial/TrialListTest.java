package dev.rollcall.service.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Listing and exporting trials. */
class TrialListTest {
    /** Has decided, undecided and violating trials, and takes several turns. */
    private static final String MIXED = """
            {"n": 3, "trials": 20000, "seed": 5, "maxRounds": 5, "adversary": "random", "weaken": ["no-simulation"]}""";

    @OnBothDatabases
    void theExportAndThePagesHaveEveryTrialOnceAsTheEngineRanIt(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode experiment = api.run(MIXED);
        String trials = "/experiments/" + experiment.path("id").asString() + "/trials";
        List<Map<String, String>> all =
                Tables.csv(api.get(trials + "?format=csv").expect(200));

        assertThat(all.stream().map(row -> Integer.parseInt(row.get("trial"))).toList())
                .isEqualTo(IntStream.rangeClosed(1, 20_000).boxed().toList());
        Simulation simulation = new Simulation(SpecReader.fromJson(MIXED).spec());
        for (int trial = 1; trial <= all.size(); trial += 97) {
            var latency = simulation.run(trial).latency();
            assertThat(all.get(trial - 1)).containsEntry("latency", latency.isEmpty() ? "" : "" + latency.getAsInt());
        }

        List<String> violating =
                numbers(all.stream().filter(row -> !row.get("violations").isEmpty()));
        assertThat(violating)
                .isNotEmpty()
                .hasSize(experiment.at("/result/violations").asInt());
        assertThat(Tables.column(Tables.allPages(api, trials + "?violating=true&limit=333"), "/trial"))
                .isEqualTo(violating);

        List<String> undecided =
                numbers(all.stream().filter(row -> row.get("latency").isEmpty()));
        assertThat(undecided)
                .isNotEmpty()
                .hasSize(experiment.at("/result/undecided").asInt());
        JsonNode last = api.get(trials + "?undecided=true&offset=" + (undecided.size() - 3))
                .json();
        assertThat(Tables.column(last.path("items"), "/trial"))
                .isEqualTo(undecided.subList(undecided.size() - 3, undecided.size()));
        assertThat(last.path("next").isNull()).isTrue();

        assertThat(api.get(trials + "?undecided=false&violating=false")
                        .json()
                        .path("total")
                        .asLong())
                .isEqualTo(all.stream()
                        .filter(row -> !row.get("latency").isEmpty()
                                && row.get("violations").isEmpty())
                        .count());
    }

    @Test
    void anExportThatCannotFinishBreaksOff() throws IOException {
        TestApp app = TestApp.on(Database.H2);
        String id = app.api()
                .run("{\"n\": 1, \"algorithm\": \"commit-adopt\", \"trials\": " + (Chunk.MAX_TRIALS + 1) + "}")
                .path("id")
                .asString();
        app.archive()
                .jdbc()
                .sql("DELETE FROM trial_chunk_data WHERE experiment_id = ? AND first_trial > 50000")
                .param(id)
                .update();

        try (InputStream export = app.api().stream("/experiments/" + id + "/trials?format=csv")) {
            assertThatThrownBy(export::readAllBytes).isInstanceOf(IOException.class);
        }
        app.api().delete("/experiments/" + id).expect(204);
    }

    private static List<String> numbers(Stream<Map<String, String>> rows) {
        return rows.map(row -> row.get("trial")).toList();
    }
}
