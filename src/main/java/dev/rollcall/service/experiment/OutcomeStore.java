package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.statistics.PartialResult;
import dev.rollcall.lab.statistics.Summary;
import java.sql.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Stores what the trials of each experiment add up to: their summary, and the result or the figures so far. */
@Component
public class OutcomeStore {
    private final JdbcClient jdbc;
    private final SpecCache specs;

    /** What the API shows. The result and the partial figures are JSON, and cover the trials that progress counts. */
    record Shown(
            Progress progress,
            @Nullable String result,
            @Nullable String partial) {}

    /** What a worker stores: the summary's bytes, and JSON for one of the result and the partial figures. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stored(
            String experimentId,
            byte[] summary,
            @Nullable String result,
            @Nullable String partial) {}

    OutcomeStore(JdbcClient jdbc, SpecCache specs) {
        this.jdbc = jdbc;
        this.specs = specs;
    }

    /** The figures of each of some rows that have just been read. */
    Function<Experiment, Shown> of(List<Experiment> rows) {
        Map<String, Shown> stored = new HashMap<>();
        List<String> begun =
                rows.stream().filter(row -> row.done > 0).map(Experiment::id).toList();
        if (!begun.isEmpty()) {
            jdbc.sql("""
                            SELECT id, done, trials, result, partial_result
                            FROM experiment_outcome JOIN experiment ON id = experiment_id
                            WHERE experiment_id IN (:ids)""").param("ids", begun).query(row -> {
                Progress progress = new Progress(row.getInt(2), row.getInt(3));
                stored.put(row.getString(1), new Shown(progress, row.getString(4), row.getString(5)));
            });
        }
        return row -> show(row, stored.get(row.id()));
    }

    /** The summary of the trials in the archive so far. */
    public Summary summary(Experiment experiment) {
        if (experiment.done == 0) {
            return new Summary();
        }
        return jdbc.sql("SELECT summary FROM experiment_outcome WHERE experiment_id = ?")
                .param(experiment.id())
                .query((row, index) -> Summary.fromBytes(row.getBytes(1)))
                .optional()
                .orElseGet(Summary::new);
    }

    /** For experiments that had no trial in the archive. */
    public void add(List<Stored> outcomes) {
        write(
                "INSERT INTO experiment_outcome (summary, result, partial_result, experiment_id) VALUES (?, ?, ?, ?)",
                outcomes);
    }

    public void replace(List<Stored> outcomes) {
        write(
                "UPDATE experiment_outcome SET summary = ?, result = ?, partial_result = ? WHERE experiment_id = ?",
                outcomes);
    }

    private void write(String sql, List<Stored> outcomes) {
        var rows = jdbc.sql(sql).batch();
        outcomes.forEach(one -> rows.entry(row -> row.param(1, one.summary, Types.BINARY)
                .param(2, one.result, Types.VARCHAR)
                .param(3, one.partial, Types.VARCHAR)
                .param(4, one.experimentId, Types.VARCHAR)));
        rows.update();
    }

    private Shown show(Experiment row, @Nullable Shown stored) {
        if (stored == null || row.status() == Status.FAILED) {
            return new Shown(row.progress(), null, null);
        }
        if (row.status() == Status.COMPLETED) {
            return stored;
        }
        return new Shown(stored.progress, null, stored.partial == null ? computePartial(row) : stored.partial);
    }

    /** The stored figures only save this work, and may be missing, as when the result has just taken their place. */
    private @Nullable String computePartial(Experiment row) {
        if (row.missingPlugins().isPresent()) {
            return null;
        }
        PartialResult partial = PartialResult.of(summary(row), specs.of(row).spec());
        return partial == null ? null : JsonMapper.shared().writeValueAsString(partial);
    }
}
