package dev.rollcall.service.check;

import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.sweep.CheckBatchPlan;
import dev.rollcall.service.batch.BatchLifeCycle;
import dev.rollcall.service.platform.lifecycle.Facilities;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The batches of checks. */
@Service
public class CheckBatches extends BatchLifeCycle<CheckBatch> {
    static final String ROUTE = "/api/v1/check-batches";

    private final CheckRows rows;

    CheckBatches(Facilities facilities, CheckBatchRepository repository, JdbcClient jdbc, CheckRows rows) {
        super(facilities, repository, jdbc, rows, "check batch", ROUTE);
        this.rows = rows;
    }

    /**
     * Accepts the plan that was read from {@code body}, and gives the batch's id.
     *
     * @param alsoStore stores more under that id, in the same transaction and after the rows
     */
    public String submit(
            JsonNode body, @Nullable String idempotencyKey, CheckBatchPlan plan, Consumer<String> alsoStore) {
        try (SpooledList<NewCheck> ready = new SpooledList<>(NewCheck.class)) {
            plan.rows()
                    .forEach(row -> ready.add(
                            NewCheck.of(row.request(), row.parameters().toString())));
            return accept(body, idempotencyKey, plan, id -> new CheckBatch(id, plan), id -> {
                rows.submit(id, ready);
                alsoStore.accept(id);
            });
        }
    }
}
