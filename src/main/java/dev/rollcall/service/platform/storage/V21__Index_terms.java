package dev.rollcall.service.platform.storage;

import dev.rollcall.lab.terms.Keywords;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.lab.terms.SweepTerms;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Lets lists find and sort older entries as they do new ones. All that it writes is derived from the specs and names, so
 * it uses the wording of whichever version runs it.
 */
final class V21__Index_terms extends BaseJavaMigration {
    private record StoredJob(
            @Nullable String name,
            @Nullable String batchId,
            String spec,
            @Nullable String parameters) {}

    private record StoredBatch(String id, @Nullable String name, String varied, boolean imported) {}

    @Override
    public void migrate(Context context) {
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(context.getConnection(), true));
        Map<String, SweepTerms> sweeps = new HashMap<>();
        indexJobs(jdbc, "experiment", " JOIN experiment_spec ON experiment_id = id", sweeps);
        indexJobs(jdbc, "archived_check", "", sweeps);
        for (StoredBatch batch : jdbc.sql("SELECT id, name, varied, imported FROM batch")
                .query(StoredBatch.class)
                .list()) {
            var terms = sweeps.getOrDefault(batch.id, new SweepTerms()).all();
            String keywords = Keywords.ofSweep(terms, batch.varied.lines().toList(), batch.imported);
            index(jdbc, "batch", batch.id, batch.name, keywords);
            jdbc.sql("UPDATE batch SET terms = ? WHERE id = ?")
                    .params(JsonMapper.shared().writeValueAsString(terms), batch.id)
                    .update();
        }
    }

    /** One at a time, since a spec may take megabytes. */
    private static void indexJobs(JdbcClient jdbc, String table, String join, Map<String, SweepTerms> sweeps) {
        List<String> ids = jdbc.sql("SELECT id FROM " + table)
                .query((row, index) -> row.getString(1))
                .list();
        for (String id : ids) {
            StoredJob job = jdbc.sql("SELECT name, batch_id, spec, parameters FROM " + table + join + " WHERE id = ?")
                    .param(id)
                    .query(StoredJob.class)
                    .single();
            SpecTerms terms = SpecTerms.of(job.spec);
            ObjectNode parameters =
                    JsonMapper.shared().readValue(Objects.requireNonNullElse(job.parameters, "{}"), ObjectNode.class);
            if (!join.isEmpty() && fillDefaults(parameters, job.spec)) {
                jdbc.sql("UPDATE experiment_spec SET parameters = ? WHERE experiment_id = ?")
                        .params(parameters.toString(), id)
                        .update();
            }
            index(jdbc, table, id, job.name, Keywords.ofJob(terms, parameters));
            if (job.batchId != null) {
                sweeps.computeIfAbsent(job.batchId, batch -> new SweepTerms()).add(terms);
            }
        }
    }

    /** Release 0.1.0 kept a null that stood for a default. It becomes the value that ran, unless it is a label. */
    static boolean fillDefaults(ObjectNode parameters, String spec) {
        boolean filled = false;
        for (String path : List.copyOf(parameters.propertyNames())) {
            if (parameters.get(path).isNull()
                    && !List.of("name", "tags", "notes").contains(path)) {
                JsonNode ran = JsonMapper.shared().readTree(spec).at("/" + path.replace('.', '/'));
                if (!ran.isMissingNode() && !ran.isNull()) {
                    parameters.set(path, ran);
                    filled = true;
                }
            }
        }
        return filled;
    }

    private static void index(JdbcClient jdbc, String table, String id, @Nullable String name, String keywords) {
        jdbc.sql("UPDATE " + table + " SET sort_name = ?, search_text = search_text || ? WHERE id = ?")
                .param(Keywords.inOrder(name))
                .param(" " + keywords.toLowerCase(Locale.ROOT))
                .param(id)
                .update();
    }
}
