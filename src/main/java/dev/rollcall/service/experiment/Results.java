package dev.rollcall.service.experiment;

import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Sampled;
import dev.rollcall.lab.run.Wording;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.BatchRepository;
import dev.rollcall.service.job.Claims;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
class Results {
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

    /** Hands over, in order, the id and the spec as JSON  of each of any number of rows. */
    void specs(List<String> ids, BiConsumer<String, String> action) {
        LazyList.slices(ids).forEach(some -> specsOf(find(some), (each, spec) -> action.accept(each.id(), spec)));
    }

    /** The short specs of a few experiments come in one query, and the long ones one by one. */
    void specsOf(List<Experiment> experiments, BiConsumer<Experiment, String> action) {
        Map<String, String> specs = documents.shortSpecs(experiments);
        for (Experiment each : experiments) {
            Optional.ofNullable(specs.get(each.id()))
                    .or(() -> documents.findSpec(each.id()))
                    .ifPresent(spec -> action.accept(each, spec));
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
                                each.engineVersion(),
                                discrepancies.get(each.id())));
            }
        }
        return rows;
    }

    /** By id, whether those that a bundle has made a claim about reproduce it. */
    Map<String, Boolean> reproduced(List<Experiment> experiments) {
        Map<String, Boolean> reproduced = new HashMap<>();
        claims.judge(
                        experiments,
                        each -> Objects.requireNonNull(
                                        outcomes.of(List.of(each)).get(each.id()))
                                .result())
                .forEach((id, discrepancies) -> reproduced.put(id, discrepancies.isEmpty()));
        return reproduced;
    }

    /** Gives null for a spec of more than {@code maxSpecLength} characters. */
    List<ExperimentView> views(List<Experiment> experiments, int maxSpecLength) {
        Map<@Nullable String, Batch> owners = batches.of(experiments);
        Map<String, Row> rows = rowsOf(experiments);
        List<ExperimentView> views = new ArrayList<>();
        specsOf(experiments, (each, spec) -> {
            Row row = rows.get(each.id());
            if (row != null) {
                Wording wording = Wording.of(SpecTerms.of(spec), row.parameters());
                views.add(view(
                        each, row, owners.get(each.batchId()), spec.length() > maxSpecLength ? null : spec, wording));
            }
        });
        return views;
    }

    private static ExperimentView view(
            Experiment experiment, Row row, @Nullable Batch batch, @Nullable String spec, Wording wording) {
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
                experiment.algorithm(),
                experiment.n,
                experiment.adversary,
                experiment.batchId(),
                batch == null ? null : batch.name(),
                batch != null && batch.imported(),
                experiment.batchId() == null ? null : row.parameters().toString(),
                spec,
                wording,
                row.progress(),
                new Sampled(row.result(), row.partial(), warnings),
                experiment.course(row));
    }
}
