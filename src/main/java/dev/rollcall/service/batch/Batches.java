package dev.rollcall.service.batch;

import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.experiment.Results;
import dev.rollcall.service.platform.lifecycle.Facilities;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The batches of experiments. */
@Service
public class Batches extends BatchLifeCycle<Batch> {
    static final String ROUTE = "/api/v1/batches";

    private final BatchRows rows;

    Batches(Facilities facilities, BatchRepository repository, JdbcClient jdbc, BatchRows rows, Results results) {
        super(facilities, repository, jdbc, new ExperimentRows(rows, results), "batch", ROUTE);
        this.rows = rows;
    }

    /**
     * Accepts the plan that was read from {@code body}, and gives the batch's id.
     *
     * @param alsoStore stores more under that id, in the same transaction and after the rows
     */
    public String submit(JsonNode body, @Nullable String idempotencyKey, BatchPlan plan, Consumer<String> alsoStore) {
        try (var ready = rows.prepare(plan)) {
            return accept(body, idempotencyKey, plan, id -> new Batch(id, plan), id -> {
                rows.submit(id, ready);
                alsoStore.accept(id);
            });
        }
    }
}
