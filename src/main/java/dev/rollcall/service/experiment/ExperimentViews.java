package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.ExperimentView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gathers what the API shows of some experiments, in a few queries however many they are. */
@Component
class ExperimentViews {
    private final JdbcClient jdbc;
    private final ExperimentDocuments documents;
    private final OutcomeStore outcomes;

    ExperimentViews(JdbcClient jdbc, ExperimentDocuments documents, OutcomeStore outcomes) {
        this.jdbc = jdbc;
        this.documents = documents;
        this.outcomes = outcomes;
    }

    /** Leaves out any that have gone, and gives null for a spec of more than {@code maxSpecLength} characters. */
    List<ExperimentView> of(List<Experiment> rows, int maxSpecLength) {
        Map<String, OutcomeStore.Shown> shown = outcomes.of(rows);
        Map<String, String> batchNames = batchNames(rows);
        Map<String, String> specs = documents.specs(rows, maxSpecLength);
        List<String> ids = rows.stream().map(Experiment::id).toList();
        Map<String, String> warnings = documents.warnings(ids);
        Map<String, String> parameters = documents.parameters(ids);
        return rows.stream()
                .filter(row -> parameters.containsKey(row.id()))
                .map(row -> view(
                        row,
                        batchNames.get(row.batchId),
                        row.batchId == null ? null : parameters.get(row.id()),
                        specs.get(row.id()),
                        warnings.get(row.id()),
                        Objects.requireNonNull(shown.get(row.id()))))
                .toList();
    }

    private Map<String, String> batchNames(List<Experiment> rows) {
        List<String> ids = rows.stream()
                .map(Experiment::batchId)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Map<String, String> names = new HashMap<>();
        if (!ids.isEmpty()) {
            jdbc.sql("SELECT id, name FROM batch WHERE id IN (:ids)")
                    .param("ids", ids)
                    .query(row -> {
                        names.put(row.getString(1), row.getString(2));
                    });
        }
        return names;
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
            @Nullable String batchName,
            @Nullable String parameters,
            @Nullable String spec,
            @Nullable String warnings,
            OutcomeStore.Shown outcome) {
        return new ExperimentView(
                row.id(),
                row.name(),
                row.tags(),
                row.notes(),
                row.status(),
                row.algorithm,
                row.n,
                row.adversary,
                row.batchId,
                batchName,
                parameters,
                spec,
                warnings(row, warnings),
                outcome.progress(),
                outcome.result(),
                outcome.partial(),
                row.error(),
                row.createdAt(),
                row.startedAt(),
                row.finishedAt(),
                row.engineVersion);
    }
}
