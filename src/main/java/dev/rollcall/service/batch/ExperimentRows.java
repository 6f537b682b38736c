package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.Results;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;

/** Experiments as the rows of batches. */
record ExperimentRows(BatchRows rows, Results results) implements RowStore {
    @Override
    public Class<Experiment> entity() {
        return Experiment.class;
    }

    @Override
    public List<String> ids(String batchId) {
        return rows.ids(batchId);
    }

    @Override
    public List<RowCounts> tally(Collection<String> batchIds) {
        return rows.tally(batchIds);
    }

    @Override
    public boolean haveEnded(String batchId) {
        return rows.haveEnded(batchId);
    }

    @Override
    public void specs(List<String> ids, BiConsumer<String, String> action) {
        results.specs(ids, action);
    }

    @Override
    public void parameters(List<String> ids, BiConsumer<String, JsonNode> action) {
        results.parameters(ids, action);
    }

    @Override
    public void cancel(String batchId) {
        rows.cancel(batchId);
    }

    @Override
    public void delete(String batchId) {
        rows.delete(batchId);
    }
}
