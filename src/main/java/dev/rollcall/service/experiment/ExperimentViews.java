package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.ExperimentView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers what the API shows of some experiments, in a few queries however many they are. */
@Component
class ExperimentViews {
    private final OwningBatchRepository batches;
    private final ExperimentDocuments documents;
    private final OutcomeStore outcomes;

    ExperimentViews(OwningBatchRepository batches, ExperimentDocuments documents, OutcomeStore outcomes) {
        this.batches = batches;
        this.documents = documents;
        this.outcomes = outcomes;
    }

    /** Leaves out any that have gone, and gives null for a spec of more than {@code maxSpecLength} characters. */
    List<ExperimentView> of(List<Experiment> rows, int maxSpecLength) {
        Map<String, OutcomeStore.Shown> shown = outcomes.of(rows);
        Map<@Nullable String, OwningBatch> owners = batches.of(rows);
        Map<String, String> specs = documents.specs(rows, maxSpecLength);
        List<String> ids = rows.stream().map(Experiment::id).toList();
        Map<String, String> warnings = documents.warnings(ids);
        Map<String, String> parameters = documents.parameters(ids);
        return rows.stream()
                .filter(row -> parameters.containsKey(row.id()))
                .map(row -> view(
                        row,
                        owners.get(row.batchId),
                        row.batchId == null ? null : parameters.get(row.id()),
                        specs.get(row.id()),
                        warnings.get(row.id()),
                        Objects.requireNonNull(shown.get(row.id()))))
                .toList();
    }

    private static List<String> warnings(Experiment row, @Nullable String stored) {
        Optional<String> missing = row.status().ended() ? Optional.empty() : row.missingPlugins();
        return Stream.concat(
                        ExperimentDocuments.readWarnings(stored).stream(),
                        missing
                                .map(plugins -> "It runs only on a node that has " + plugins + ". This node does not.")
                                .stream())
                .toList();
    }

    private static ExperimentView view(
            Experiment row,
            @Nullable OwningBatch batch,
            @Nullable String parameters,
            @Nullable String spec,
            @Nullable String warnings,
            OutcomeStore.Shown outcome) {
        return new ExperimentView(
                row.heading(),
                row.status(),
                row.algorithm,
                row.n,
                row.adversary,
                row.batchId,
                batch == null ? null : batch.name,
                batch != null && batch.imported,
                parameters,
                spec,
                warnings(row, warnings),
                outcome.progress(),
                outcome.result(),
                outcome.partial(),
                row.course(row.engineVersion));
    }
}
