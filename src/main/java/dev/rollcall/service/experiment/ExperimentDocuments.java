package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.Kind;
import dev.rollcall.service.job.NewJob;
import dev.rollcall.service.platform.lifecycle.LifeCycle;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Stores what can be long about an experiment, apart from its row: the spec, parameters and warnings. */
@Component
class ExperimentDocuments {
    /** Longer specs are left out of lists. */
    static final int SHORT_SPEC_LENGTH = 16_384;

    private final JdbcClient jdbc;

    ExperimentDocuments(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(Map<String, NewJob> byId) {
        var rows = jdbc.sql(
                        "INSERT INTO experiment_spec (experiment_id, spec, parameters, warnings) VALUES (?, ?, ?, ?)")
                .batch();
        byId.forEach((id, job) ->
                rows.entry(Arrays.asList(id, job.spec(), job.parameters(), writeWarnings(job.warnings()))));
        rows.update();
    }

    Map<String, String> shortSpecs(List<Experiment> rows) {
        return byId(
                "spec",
                rows.stream()
                        .filter(row -> row.specLength <= SHORT_SPEC_LENGTH)
                        .map(Experiment::id)
                        .toList());
    }

    Map<String, String> parameters(Collection<String> ids) {
        return byId("parameters", ids);
    }

    /** The spec as JSON, or a 404. */
    String spec(String id) {
        return findSpec(id).orElseThrow(() -> LifeCycle.missing(Kind.EXPERIMENT, id));
    }

    Optional<String> findSpec(String id) {
        return Optional.ofNullable(byId("spec", List.of(id)).get(id));
    }

    void replaceSpec(String id, String spec) {
        jdbc.sql("UPDATE experiment_spec SET spec = ? WHERE experiment_id = ?")
                .params(spec, id)
                .update();
    }

    /** As stored, for {@link #readWarnings}. */
    Map<String, String> warnings(Collection<String> ids) {
        return byId("warnings", ids);
    }

    static List<String> readWarnings(@Nullable String stored) {
        return stored == null ? List.of() : List.of(JsonMapper.shared().readValue(stored, String[].class));
    }

    private static @Nullable String writeWarnings(List<String> warnings) {
        return warnings.isEmpty() ? null : JsonMapper.shared().writeValueAsString(warnings);
    }

    private Map<String, String> byId(String column, Collection<String> ids) {
        Map<String, String> documents = new HashMap<>();
        if (!ids.isEmpty()) {
            jdbc.sql("SELECT experiment_id, " + column + " FROM experiment_spec WHERE experiment_id IN (:ids)")
                    .param("ids", ids)
                    .query(row -> {
                        documents.put(row.getString(1), row.getString(2));
                    });
        }
        return documents;
    }
}
