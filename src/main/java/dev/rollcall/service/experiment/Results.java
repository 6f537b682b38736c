package dev.rollcall.service.experiment;

import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.ResultRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads archived experiments as the rows of a table, in the order of their ids. Any that have gone are left out. */
@Service
public class Results {
    private final Experiments experiments;
    private final ExperimentRepository repository;
    private final ExperimentDocuments documents;
    private final OutcomeStore outcomes;

    Results(
            Experiments experiments,
            ExperimentRepository repository,
            ExperimentDocuments documents,
            OutcomeStore outcomes) {
        this.experiments = experiments;
        this.repository = repository;
        this.documents = documents;
        this.outcomes = outcomes;
    }

    /** Any number of rows, with the parameters that their batch gave them. They load as they are walked. */
    public List<ResultRow> ofBatch(List<String> ids) {
        return new LazyList<>(ids, this::load);
    }

    /** A few rows at once, with the parameters that their batch gave them. */
    public List<ResultRow> load(List<String> ids) {
        Map<String, String> parameters = documents.parameters(ids);
        return load(ids, id -> JsonMapper.shared().readTree(parameters.getOrDefault(id, "{}")));
    }

    /** A few rows at once. */
    public List<ResultRow> load(List<String> ids, Function<String, JsonNode> parametersOfId) {
        return read(ids, row -> parametersOfId.apply(row.id()));
    }

    /** Hands over the id and the parameters of each of any number of rows, and reads nothing else. */
    public void parameters(List<String> ids, BiConsumer<String, JsonNode> action) {
        new LazyList<>(ids, some -> {
                    Map<String, String> parameters = documents.parameters(some);
                    return some.stream()
                            .filter(parameters::containsKey)
                            .map(id -> Map.entry(id, Objects.requireNonNull(parameters.get(id))))
                            .toList();
                })
                .forEach(row -> action.accept(row.getKey(), JsonMapper.shared().readTree(row.getValue())));
    }

    /** Hands over, in order, the id and the spec as JSON of each of any number of rows. Long specs are read one by one. */
    public void specs(List<String> ids, BiConsumer<String, String> action) {
        new LazyList<>(ids, some -> {
                    Map<String, String> specs =
                            documents.specs(repository.findAll(some), ExperimentDocuments.SHORT_SPEC_LENGTH);
                    return some.stream()
                            .map(id -> Map.entry(id, Optional.ofNullable(specs.get(id))))
                            .toList();
                })
                .forEach(row -> row.getValue()
                        .or(() -> documents.findSpec(row.getKey()))
                        .ifPresent(spec -> action.accept(row.getKey(), spec)));
    }

    /** The spec as JSON, or a 404. */
    public String spec(String id) {
        return experiments.spec(id);
    }

    List<ResultRow> rows(List<String> ids, Function<Experiment, JsonNode> parameters) {
        return new LazyList<>(ids, some -> read(some, parameters));
    }

    private List<ResultRow> read(List<String> ids, Function<Experiment, JsonNode> parameters) {
        List<Experiment> rows = ids.isEmpty() ? List.of() : repository.findAll(ids);
        Map<String, OutcomeStore.Shown> figures = outcomes.of(rows);
        Map<String, String> warnings = documents.warnings(ids);
        return rows.stream()
                .sorted(Comparator.comparingInt(row -> ids.indexOf(row.id())))
                .map(row -> {
                    OutcomeStore.Shown shown = Objects.requireNonNull(figures.get(row.id()));
                    return new ResultRow(
                            row.id(),
                            row.name(),
                            parameters.apply(row),
                            row.status(),
                            shown.progress(),
                            shown.result(),
                            shown.partial(),
                            ExperimentDocuments.readWarnings(warnings.get(row.id())),
                            row.error(),
                            row.engineVersion);
                })
                .toList();
    }
}
