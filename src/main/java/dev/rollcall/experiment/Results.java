package dev.rollcall.experiment;

import dev.rollcall.platform.output.LazyList;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.table.ResultRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads archived experiments as the rows of a table. The lists load as they are walked. */
@Service
public class Results {
    private final Experiments experiments;
    private final ExperimentRepository repository;
    private final ExperimentDocuments documents;

    Results(Experiments experiments, ExperimentRepository repository, ExperimentDocuments documents) {
        this.experiments = experiments;
        this.repository = repository;
        this.documents = documents;
    }

    /** With the parameters that their batch gave them. */
    public List<ResultRow> ofBatch(List<String> ids) {
        return new LazyList<>(ids, some -> {
            Map<String, String> parameters = documents.parameters(some);
            return load(some, row -> JsonMapper.shared().readTree(parameters.getOrDefault(row.id(), "{}")));
        });
    }

    public List<ResultRow> withParameters(List<String> ids, Function<String, JsonNode> parametersOfId) {
        return new LazyList<>(ids, some -> load(some, row -> parametersOfId.apply(row.id())));
    }

    /** The spec as JSON, or a 404. */
    public String spec(String id) {
        return experiments.spec(id);
    }

    List<ResultRow> rows(List<String> ids, Function<Experiment, JsonNode> parameters) {
        return new LazyList<>(ids, some -> load(some, parameters));
    }

    private List<ResultRow> load(List<String> ids, Function<Experiment, JsonNode> parameters) {
        // Rows first: one that reads as completed is then sure to have its result.
        List<Experiment> rows = repository.findAll(ids);
        Map<String, String> results = documents.results(ids);
        return rows.stream()
                .sorted(Comparator.comparingInt(row -> ids.indexOf(row.id())))
                .map(row -> resultRow(row, parameters.apply(row), results.get(row.id())))
                .toList();
    }

    private static ResultRow resultRow(Experiment row, JsonNode parameters, @Nullable String result) {
        String shown = row.status() == Status.COMPLETED ? result : null;
        return new ResultRow(
                row.id(), row.name(), parameters, row.status(), row.progress(), shown, row.error(), row.engineVersion);
    }
}
