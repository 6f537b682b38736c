package dev.rollcall.service.experiment;

import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Sampled;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Wording;
import dev.rollcall.lab.table.Row;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.Job;
import dev.rollcall.service.job.NewJob;
import jakarta.persistence.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An experiment's row: where it stands, and what lists filter and sort by. */
@Entity
public class Experiment extends Job {
    String adversary = "";
    int n;

    /** How many trials are to run. With a precision, that is up to the next look, and it grows. */
    int trials;

    int specLength;
    int done;
    int violations;

    @Nullable
    Double meanLatency;

    /** A JSON list, or null if it runs none. */
    @Nullable
    String plugins;

    boolean tracesDeferred;

    Experiment() {}

    Experiment(String id, @Nullable String batchId, NewJob accepted) {
        super(id, batchId, accepted);
        this.adversary = accepted.adversary();
        this.n = Objects.requireNonNull(accepted.n());
        this.trials = accepted.trials();
        this.specLength = accepted.spec().length();
        List<Plugin> used = accepted.plugins();
        this.plugins = used.isEmpty() ? null : JsonMapper.shared().writeValueAsString(used);
    }

    public int n() {
        return n;
    }

    public int trials() {
        return trials;
    }

    /** How many of its trials are in the archive. */
    public int done() {
        return done;
    }

    /** Those that were loaded when it was accepted. Only the very same jars may run its trials. */
    public List<Plugin> plugins() {
        return plugins == null ? List.of() : List.of(JsonMapper.shared().readValue(plugins, Plugin[].class));
    }

    /** Names those of its plug-ins that this node lacks, or has with another checksum. Empty if there are none. */
    Optional<String> missingPlugins() {
        return plugins().stream()
                .filter(needed -> Plugins.all().stream()
                        .noneMatch(loaded -> loaded.checksum().equals(needed.checksum())))
                .map(plugin -> "the plug-in " + plugin.name() + " with checksum " + plugin.checksum())
                .reduce((one, other) -> one + " and " + other);
    }

    /** Whether it completed before its notable traces were stored. */
    public boolean tracesDeferred() {
        return tracesDeferred;
    }

    Progress progress() {
        return new Progress(done, trials);
    }

    /** Whether trials may still be added. */
    public boolean takesTrials() {
        return !status().ended();
    }

    public void addTrials(int count, int violating) {
        done += count;
        violations += violating;
    }

    /** Has it run up to the next look of its stopping rule. */
    public void extendTo(int look) {
        trials = look;
    }

    public void complete(@Nullable Double mean, boolean withoutTraces) {
        tracesDeferred = withoutTraces;
        meanLatency = mean;
        end(Status.COMPLETED);
    }

    Row row(
            JsonNode parameters,
            OutcomeStore.Shown shown,
            List<String> warnings,
            @Nullable List<String> discrepancies) {
        return new Row(
                id(),
                name(),
                parameters,
                status(),
                shown.progress(),
                shown.result(),
                shown.partial(),
                warnings,
                error(),
                engineVersion,
                discrepancies);
    }

    ExperimentView view(Row row, @Nullable Batch batch, @Nullable String spec, Wording wording) {
        List<String> warnings = new ArrayList<>(row.warnings());
        if (!row.status().ended()) {
            missingPlugins()
                    .ifPresent(plugins ->
                            warnings.add("It runs only on a node that has " + plugins + ". This node does not."));
        }
        return new ExperimentView(
                heading(),
                row.status(),
                algorithm(),
                n,
                adversary,
                batchId(),
                batch == null ? null : batch.name(),
                batch != null && batch.imported(),
                batchId() == null ? null : row.parameters().toString(),
                spec,
                wording,
                row.progress(),
                new Sampled(row.result(), row.partial(), warnings),
                course(row));
    }
}
