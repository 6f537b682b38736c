package dev.rollcall.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.statistics.Latency;
import dev.rollcall.lab.statistics.Result;
import dev.rollcall.lab.statistics.Summary;
import dev.rollcall.service.platform.lifecycle.Submissions;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Release;
import dev.rollcall.upgrade.ReleasedArchive;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What the migrations make of rows that the released archives happen not to hold. */
class OldRowsTest {
    private static final String NINE_TRIALS_OF_THE_FIRST_RELEASE = """
01000009090701ffffffffffffffff7fffffffffffffffff7f0107090813434f4e53454e5355535f41475245454d454e5409\
0016434f4d4d49545f41444f50545f41475245454d454e54090015434f4d4d49545f41444f50545f56414c49444954590900\
1744455445524d494e49535449435f41475245454d454e540900115445524d494e4154494f4e5f424f554e4409000f4e4f5f\
45515549564f434154494f4e12000c4e4f5f54414d504552494e471200134d494e4f524954595f434f5252555054494f4e12\
00010609090909090909010192c486a193cbb9ef12c4caabe2e0c0b8f1f801\
""";

    private static final String ONE_NEVER_TESTED = """
            {"holds":true,"complete":true,"summary":"Every property holds in every execution. Outcomes: 4.",
             "outcomes":123456789012345678901234567890,"violation":null,"properties":[
             {"property":"agreement","holds":true,"tested":0},{"property":"validity","holds":true,"tested":2}]}""";

    @Test
    void aSummaryOfTheFirstEncodingIsReadAndAddedTo() {
        Spec spec = SpecReader.fromJson("{\"n\": 3, \"seed\": 0, \"algorithm\": \"deterministic-consensus\"}")
                .spec();
        Summary stored = Summary.fromBytes(
                V16__Recode_old_results.inThirdEncoding(HexFormat.of().parseHex(NINE_TRIALS_OF_THE_FIRST_RELEASE)));
        assertThat(Result.of(stored, spec).latency().ci95()).isEqualTo(Latency.intervalOfEqualTrials(spec, 7, 9));

        Simulation simulation = new Simulation(spec);
        Summary whole = new Summary();
        for (int trial = 1; trial <= 10; trial++) {
            whole.add(trial, simulation.run(trial));
        }
        stored.add(10, simulation.run(10));
        assertThat(stored.toBytes()).isEqualTo(whole.toBytes());
    }

    @Test
    void aProtocolThatPromisesNothingHasNoVerdict() {
        JsonNode mended = V16__Recode_old_results.mendCheck(JsonMapper.shared().readValue("""
                {"holds":true,"summary":"Every property holds.","properties":[],"warnings":["slow"]}""", ObjectNode.class));
        assertThat(mended.path("holds").isNull()).isTrue();
        assertThat(mended.path("warnings").toString()).contains("slow", "promises no property");
    }

    @OnBothDatabases
    void keysVerdictsAndTasksGetTodaysForm(Database database) {
        Archive archive = ReleasedArchive.restore(Release.V0_1_0, database);
        archive.jdbc().sql("DELETE FROM submission").update();
        List<String> sent =
                List.of("\"a\"", "\"b \\\"c\\\\\"", "\"d\"e\"", "\"f\\\"", "\"", "g", "\"g\"", "\"\\\\\\\"\"");
        sent.forEach(key -> archive.jdbc()
                .sql("INSERT INTO submission VALUES ('batch', ?, ?, 'target')")
                .params(key, "of " + key)
                .update());
        archive.jdbc()
                .sql("UPDATE archived_check SET result = ? WHERE holds")
                .param(ONE_NEVER_TESTED)
                .update();
        for (String table : List.of("short_task", "long_task")) {
            archive.jdbc()
                    .sql("UPDATE " + table + " SET task_name = task_name || '+0a+1b'")
                    .update();
        }

        archive.upgrade();

        for (String key : sent) {
            assertThat(column(
                            archive, "request_hash FROM submission WHERE idempotency_key = ?", Submissions.keyIn(key)))
                    .containsExactly(key.equals("\"g\"") ? "of g" : "of " + key);
        }
        assertThat(archive.count("submission")).isEqualTo(sent.size() + 3);

        JsonNode check = JsonMapper.shared()
                .readTree(column(archive, "result FROM archived_check WHERE holds IS NULL AND result IS NOT NULL")
                        .get(0));
        Map.of(
                        "/holds", "null",
                        "/properties/0/holds", "null",
                        "/properties/1/holds", "true",
                        "/outcomes", "123456789012345678901234567890",
                        "/worstCase", "null")
                .forEach((pointer, value) -> assertThat(check.at(pointer)).hasToString(value));
        assertThat(check.path("summary").asString())
                .startsWith(check.at("/warnings/0").asString())
                .contains("about agreement")
                .endsWith("No property breaks in any execution. Outcomes: 4.");
        assertThat(archive.count("archived_check WHERE NOT holds")).isOne();

        assertThat(column(archive, "task_name FROM short_task UNION SELECT task_name FROM long_task"))
                .containsExactlyInAnyOrder("trials-3-engine-1+0a+1b", "check-3+0a+1b");
        assertThat(column(archive, "submission_id FROM short_task WHERE priority = 1"))
                .containsExactlyInAnyOrderElementsOf(
                        column(archive, "DISTINCT COALESCE(batch_id, id) FROM experiment WHERE finished_at IS NULL"));
    }

    private static List<String> column(Archive archive, String selection, Object... arguments) {
        return archive.jdbc()
                .sql("SELECT " + selection)
                .params(arguments)
                .query(String.class)
                .list();
    }
}
