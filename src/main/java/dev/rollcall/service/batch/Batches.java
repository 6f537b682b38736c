package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchDocuments;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.LifeCycle;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of batches, which acts on all their rows at once. */
@Service
public class Batches extends LifeCycle<Batch> {
    static final String ROUTE = "/api/v1/batches";

    private final JdbcClient jdbc;
    private final BatchRows rows;

    Batches(Facilities facilities, JdbcClient jdbc, BatchRows rows) {
        super(facilities, Batch.class, "batch", ROUTE);
        this.jdbc = jdbc;
        this.rows = rows;
    }

    /**
     * Accepts the plan that was read from {@code body}, and gives the batch's id.
     *
     * @param alsoStore stores more under that id, in the same transaction and after the rows
     */
    public String submit(JsonNode body, @Nullable String idempotencyKey, BatchPlan plan, Consumer<String> alsoStore) {
        BatchDocuments documents = BatchDocuments.of(plan);
        return accept(body, idempotencyKey, plan.size(), id -> {
            entities.persist(new Batch(id, plan));
            entities.flush();
            if (documents.request() != null) {
                jdbc.sql("INSERT INTO batch_request (batch_id, request, skipped) VALUES (?, ?, ?)")
                        .params(id, documents.request(), JsonMapper.shared().writeValueAsString(documents.skipped()))
                        .update();
            }
            rows.submit(id, plan);
            alsoStore.accept(id);
        });
    }

    /** Without its rows, or a 404. */
    public BatchView view(String id) {
        return require(id).view(rows.tally(List.of(id)));
    }

    /** As JSON, or null if the batch did not come from a request. */
    public @Nullable String request(String id) {
        return documents(id).request();
    }

    BatchDocuments documents(String id) {
        return jdbc.sql("SELECT request, skipped FROM batch_request WHERE batch_id = ?")
                .param(id)
                .query((row, index) -> new BatchDocuments(
                        row.getString(1),
                        List.of(JsonMapper.shared().readValue(row.getString(2), BatchPlan.Skipped[].class))))
                .optional()
                .orElse(BatchDocuments.NONE);
    }

    @Override
    protected void relabelled(Batch batch) {
        String request = request(batch.id());
        if (request != null) {
            jdbc.sql("UPDATE batch_request SET request = ? WHERE batch_id = ?")
                    .params(batch.labels().writeInto(request), batch.id())
                    .update();
        }
    }

    @Override
    protected boolean hasEnded(String id) {
        return rows.haveEnded(id);
    }

    @Override
    protected void stop(Batch batch) {
        rows.cancel(batch.id());
    }

    @Override
    protected void remove(Batch batch) {
        rows.delete(batch.id());
        entities.remove(batch);
    }
}
