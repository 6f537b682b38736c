package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.service.experiment.Results;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Answers with a batch of experiments, whose rows may be compared with a baseline or with a bundle. */
@Component
public class BatchAnswers extends PagedAnswers {
    private final Batches batches;
    private final Results results;
    private final StoredDifferences differences;
    private final ObjectProvider<Reproductions> reproductions;

    BatchAnswers(
            Batches batches,
            Results results,
            StoredDifferences differences,
            ObjectProvider<Reproductions> reproductions,
            JsonMapper json) {
        super(batches, json);
        this.batches = batches;
        this.results = results;
        this.differences = differences;
        this.reproductions = reproductions;
    }

    @Override
    protected Reader reader(String id, RowQuery query) {
        Partners partners = query.baseline() == null
                ? null
                : new Partners(
                        query.baseline(),
                        batches.require(id).variedPaths(),
                        each -> results.parameters(batches.rows().ids(id), each));
        return new Reader(
                (batch, ids) -> {
                    List<ResultRow> rows = compared(results.load(ids), partners);
                    return batch.imported() ? reproductions.getObject().judge(id, rows) : rows;
                },
                partners == null ? null : partners.baseline());
    }

    private List<ResultRow> compared(List<ResultRow> some, @Nullable Partners partners) {
        if (partners == null) {
            return some;
        }
        Map<String, String> partnerIds = new HashMap<>();
        for (ResultRow row : some) {
            String id = Objects.requireNonNull(row.experimentId());
            partnerIds.compute(id, (key, none) -> partners.of(key));
        }
        Map<String, ResultRow> baselines = new HashMap<>();
        results.load(partnerIds.values().stream().distinct().toList())
                .forEach(row -> baselines.put(row.experimentId(), row));
        return some.stream()
                .map(row -> differences.add(row, baselines.get(partnerIds.get(row.experimentId()))))
                .toList();
    }
}
