package dev.rollcall.service.platform.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gives the summaries, traces and results of versions 0.1.0 to 0.3.0 one form. It spells the encodings out and uses no
 * other class of Rollcall, so that it does the same in every later version.
 */
final class V16__Recode_old_results extends BaseJavaMigration {
    @Override
    public void migrate(Context context) throws IOException {
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(context.getConnection(), true));
        for (String id : ids(jdbc, "experiment_id FROM experiment_outcome WHERE summary < ?", new byte[] {3})) {
            byte[] summary = jdbc.sql("SELECT summary FROM experiment_outcome WHERE experiment_id = ?")
                    .param(id)
                    .query((row, index) -> row.getBytes(1))
                    .single();
            jdbc.sql("""
                            UPDATE experiment_outcome
                            SET summary = ?, result = LEFT(result, LENGTH(result) - 1) || ',"cost":null}'
                            WHERE experiment_id = ?""").params(inThirdEncoding(summary), id).update();
        }
        for (String id : ids(jdbc, "DISTINCT experiment_id FROM trial_trace WHERE trial > 0")) {
            joinTraces(jdbc, id);
        }
        String old = "id FROM archived_check WHERE result NOT LIKE ? OR (holds AND result LIKE ?)";
        for (String id : ids(jdbc, old, "%\"warnings\":%", "%\"properties\":[]%")) {
            ObjectNode result = jdbc.sql("SELECT result FROM archived_check WHERE id = ?")
                    .param(id)
                    .query((row, index) -> mendCheck(JsonMapper.shared().readValue(row.getString(1), ObjectNode.class)))
                    .single();
            String holds = result.path("holds").toString();
            jdbc.sql("UPDATE archived_check SET result = ?, holds = " + holds + " WHERE id = ?")
                    .params(result.toString(), id)
                    .update();
        }
    }

    /**
     * A summary starts with numbers, each of which ends in a byte under 128. Encoding 2 added a tenth, which is 0 unless
     * a trial is known to be without chance. Encoding 3 added five at the end, which are 0 if no cost was counted.
     */
    static byte[] inThirdEncoding(byte[] summary) {
        ByteArrayOutputStream recoded = new ByteArrayOutputStream();
        recoded.write(3);
        for (int at = 1, numbers = 1; at < summary.length; at++) {
            recoded.write(summary[at]);
            if (summary[0] == 1 && summary[at] >= 0 && ++numbers == 9) {
                recoded.write(0);
            }
        }
        recoded.writeBytes(new byte[5]);
        return recoded.toByteArray();
    }

    /** A row is its encoding and then gzip. In 1 it has one trace. In 2 it has all, each after its trial and its length. */
    private static void joinTraces(JdbcClient jdbc, String id) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(2);
        try (OutputStream out = new GZIPOutputStream(joined)) {
            for (Map.Entry<Integer, byte[]> trace : jdbc.sql(
                            "SELECT trial, packed FROM trial_trace WHERE experiment_id = ? AND trial > 0 ORDER BY trial")
                    .param(id)
                    .query((row, index) -> Map.entry(row.getInt(1), row.getBytes(2)))
                    .list()) {
                byte[] packed = trace.getValue();
                try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed, 1, packed.length - 1))) {
                    List<String> lines =
                            new String(in.readAllBytes(), UTF_8).lines().toList();
                    out.write((trace.getKey() + " " + lines.size() + "\n" + String.join("\n", lines) + "\n")
                            .getBytes(UTF_8));
                }
            }
        }
        jdbc.sql("DELETE FROM trial_trace WHERE experiment_id = ?").param(id).update();
        jdbc.sql("INSERT INTO trial_trace (experiment_id, trial, packed) VALUES (?, 0, ?)")
                .params(id, joined.toByteArray())
                .update();
    }

    /** Adds the fields of 0.3.0, and takes back a verdict of "holds" that nothing was tested for. */
    static ObjectNode mendCheck(ObjectNode result) {
        List.of("states", "worstCase", "bound", "invariant", "smallN")
                .forEach(field -> result.putIfAbsent(field, result.nullNode()));
        List.of("warnings", "messages").forEach(field -> result.putIfAbsent(field, result.arrayNode()));
        List<String> untested = new ArrayList<>();
        for (JsonNode finding : result.path("properties")) {
            if (finding.path("holds").asBoolean(false) && finding.path("tested").asLong() == 0) {
                untested.add(
                        finding.asObject().putNull("holds").path("property").asString());
            }
        }
        if (result.path("holds").asBoolean(false)
                && (!untested.isEmpty() || result.path("properties").isEmpty())) {
            String warning = untested.isEmpty()
                    ? "The protocol promises no property, so none was tested."
                    : "Nothing was learnt about " + String.join(" or ", untested)
                            + ", which no execution put to the test.";
            String summary = result.path("summary").asString().replace("Every property holds", "No property breaks");
            result.putNull("holds")
                    .put("summary", warning + " " + summary.replace(" in every execution", " in any execution"));
            result.withArrayProperty("warnings").add(warning);
        }
        return result;
    }

    private static List<String> ids(JdbcClient jdbc, String selection, Object... arguments) {
        return jdbc.sql("SELECT " + selection)
                .params(arguments)
                .query((row, index) -> row.getString(1))
                .list();
    }
}
