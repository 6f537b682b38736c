package dev.rollcall.service.experiment;

import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.table.Row;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.BatchRepository;
import dev.rollcall.service.job.Claims;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Reads some experiments as rows or views, in a few queries however many they are. Any that have gone are left out. */
@Service
public class Results {
    private final ExperimentRepository repository;
    private final BatchRepository batches;
    private final ExperimentDocuments documents;
    private final OutcomeStore outcomes;
    private final Claims claims;

    Results(
            ExperimentRepository repository,
            BatchRepository batches,
            ExperimentDocuments documents,
            OutcomeStore outcomes,
            Claims claims) {
        this.repository = repository;
        this.batches = batches;
        this.documents = documents;
        this.outcomes = outcomes;
        this.claims = claims;
    }

    /** The spec as JSON, or a 404. */
    public String spec(String id) {
        return documents.spec(id);
    }

    /** Hands over, in order, the id and the spec as JSON of each of any number of rows. Long specs are read one by one. */
    void specs(List<String> ids, BiConsumer<String, String> action) {
        for (List<String> some : LazyList.slices(ids)) {
            Map<String, String> specs =
                    documents.specs(repository.findAll(some), ExperimentDocuments.SHORT_SPEC_LENGTH);
            some.forEach(id -> Optional.ofNullable(specs.get(id))
                    .or(() -> documents.findSpec(id))
                    .ifPresent(spec -> action.accept(id, spec)));
        }
    }

    /** By id, in the order of the ids. */
    Map<String, Row> rows(List<String> ids) {
        return rowsOf(find(ids));
    }

    /** In the order of the ids. */
    List<Experiment> find(List<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : repository.findAll(ids).stream()
                        .sorted(Comparator.comparingInt(each -> ids.indexOf(each.id())))
                        .toList();
    }

    Map<String, Row> rowsOf(List<Experiment> experiments) {
        List<String> ids = experiments.stream().map(Experiment::id).toList();
        Map<String, OutcomeStore.Shown> figures = outcomes.of(experiments);
        Function<Experiment, OutcomeStore.Shown> shown = each -> Objects.requireNonNull(figures.get(each.id()));
        Map<String, List<String>> discrepancies =
                claims.judge(experiments, each -> shown.apply(each).result());
        Map<String, String> warnings = documents.warnings(ids);
        Map<String, String> parameters = documents.parameters(ids);
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Experiment each : experiments) {
            if (parameters.containsKey(each.id())) {
                rows.put(
                        each.id(),
                        new Row(
                                each.id(),
                                each.name(),
                                JsonMapper.shared().readTree(parameters.get(each.id())),
                                each.status(),
                                shown.apply(each).progress(),
                                shown.apply(each).result(),
                                shown.apply(each).partial(),
                                ExperimentDocuments.readWarnings(warnings.get(each.id())),
                                each.error(),
                                each.engineVersion,
                                discrepancies.get(each.id())));
            }
        }
        return rows;
    }

    /** Gives null for a spec of more than {@code maxSpecLength} characters. */
    List<ExperimentView> views(List<Experiment> experiments, int maxSpecLength) {
        Map<@Nullable String, Batch> owners = batches.of(experiments);
        Map<String, String> specs = documents.specs(experiments, maxSpecLength);
        Map<String, Row> rows = rowsOf(experiments);
        return experiments.stream()
                .filter(each -> rows.containsKey(each.id()))
                .map(each -> view(
                        each,
                        Objects.requireNonNull(rows.get(each.id())),
                        owners.get(each.batchId()),
                        specs.get(each.id())))
                .toList();
    }

    private static ExperimentView view(Experiment experiment, Row row, @Nullable Batch batch, @Nullable String spec) {
        List<String> warnings = new ArrayList<>(row.warnings());
        if (!row.status().ended()) {
            experiment
                    .missingPlugins()
                    .ifPresent(plugins ->
                            warnings.add("It runs only on a node that has " + plugins + ". This node does not."));
        }
        return new ExperimentView(
                experiment.heading(),
                row.status(),
                experiment.algorithm,
                experiment.n,
                experiment.adversary,
                experiment.batchId(),
                batch == null ? null : batch.name(),
                batch != null && batch.imported(),
                experiment.batchId() == null ? null : row.parameters().toString(),
                spec,
                warnings,
                row.progress(),
                row.result(),
                row.partial(),
                experiment.course(row));
    }
}
