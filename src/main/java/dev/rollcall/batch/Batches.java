package dev.rollcall.batch;

import dev.rollcall.experiment.BatchRows;
import dev.rollcall.experiment.Results;
import dev.rollcall.platform.lifecycle.Facilities;
import dev.rollcall.platform.lifecycle.LifeCycle;
import dev.rollcall.sweep.BatchSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The life cycle of batches, which acts on all their rows at once. */
@Service
class Batches extends LifeCycle<Batch> {
    static final String ROUTE = "/api/v1/batches";

    private final JdbcClient jdbc;
    private final BatchRows rows;
    private final Results results;

    Batches(Facilities facilities, JdbcClient jdbc, BatchRows rows, Results results) {
        super(facilities, Batch.class, "batch", ROUTE);
        this.jdbc = jdbc;
        this.rows = rows;
        this.results = results;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        BatchSpec spec = BatchSpec.read(body);
        return accept(body, idempotencyKey, spec.size(), id -> {
            entities.persist(new Batch(id, spec));
            entities.flush();
            jdbc.sql("INSERT INTO batch_request (batch_id, request) VALUES (?, ?)")
                    .params(id, spec.request().toString())
                    .update();
            rows.submit(id, spec);
        });
    }

    BatchView view(String id, boolean withRows) {
        Batch batch = require(id);
        List<BatchRows.Tally> tallies = rows.tally(List.of(id));
        if (!withRows) {
            return BatchView.of(batch, tallies, null, null);
        }
        List<String> ids = rows.ids(id);
        String request = jdbc.sql("SELECT request FROM batch_request WHERE batch_id = ?")
                .param(id)
                .query(String.class)
                .optional()
                .orElseThrow(() -> missing(id));
        return BatchView.of(batch, tallies, request, results.ofBatch(ids));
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
