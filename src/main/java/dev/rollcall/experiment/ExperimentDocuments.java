package dev.rollcall.experiment;

import dev.rollcall.statistics.Summary;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores what can be long about an experiment, apart from its row: the spec, running summary and result. */
@Component
public class ExperimentDocuments {
    /** Longer specs are left out of lists. */
    static final int SHORT_SPEC_LENGTH = 16_384;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    /** What is stored when an experiment is accepted. The spec and the parameters are JSON. */
    record Submitted(Experiment row, String spec, String parameters) {}

    ExperimentDocuments(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    void add(List<Submitted> all) {
        batches.batchUpdate(
                "INSERT INTO experiment_spec (experiment_id, spec, parameters) VALUES (?, ?, ?)",
                all.stream()
                        .map(one -> new Object[] {one.row.id(), one.spec, one.parameters})
                        .toList());
    }

    Map<String, String> specs(Collection<String> ids) {
        return byId("spec FROM experiment_spec", ids);
    }

    Map<String, String> parameters(Collection<String> ids) {
        return byId("parameters FROM experiment_spec", ids);
    }

    Map<String, String> results(Collection<String> ids) {
        return byId("result FROM experiment_outcome", ids);
    }

    /** The summary of the trials in the archive so far. */
    public Summary summary(Experiment experiment) {
        if (experiment.done == 0) {
            return new Summary();
        }
        return jdbc.sql("SELECT summary FROM experiment_outcome WHERE experiment_id = ?")
                .param(experiment.id())
                .query((row, index) -> Summary.fromBytes(row.getBytes(1)))
                .single();
    }

    /** Call it before the experiment's count of trials goes up. */
    public void saveOutcome(Experiment experiment, Summary summary, @Nullable String result) {
        jdbc.sql(
                        experiment.done == 0
                                ? "INSERT INTO experiment_outcome (summary, result, experiment_id) VALUES (?, ?, ?)"
                                : "UPDATE experiment_outcome SET summary = ?, result = ? WHERE experiment_id = ?")
                .param(summary.toBytes())
                .param(result)
                .param(experiment.id())
                .update();
    }

    private Map<String, String> byId(String source, Collection<String> ids) {
        Map<String, String> documents = new HashMap<>();
        if (!ids.isEmpty()) {
            jdbc.sql("SELECT experiment_id, " + source + " WHERE experiment_id IN (:ids)")
                    .param("ids", ids)
                    .query(row -> {
                        documents.put(row.getString(1), row.getString(2));
                    });
        }
        return documents;
    }
}
