package dev.rollcall.batch;

import dev.rollcall.experiment.BatchRows;
import dev.rollcall.experiment.Results;
import dev.rollcall.input.Names;
import dev.rollcall.platform.storage.Submissions;
import dev.rollcall.platform.storage.Transactions;
import dev.rollcall.platform.web.Problem;
import dev.rollcall.spec.BatchSpec;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Submits, shows, cancels and deletes batches, each whole or not at all. */
@Service
class Batches {
    private final BatchRepository repository;
    private final EntityManager entities;
    private final JdbcClient jdbc;
    private final BatchRows rows;
    private final Results results;
    private final Submissions submissions;
    private final Transactions transactions;

    Batches(
            BatchRepository repository,
            EntityManager entities,
            JdbcClient jdbc,
            BatchRows rows,
            Results results,
            Submissions submissions,
            Transactions transactions) {
        this.repository = repository;
        this.entities = entities;
        this.jdbc = jdbc;
        this.rows = rows;
        this.results = results;
        this.submissions = submissions;
        this.transactions = transactions;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        BatchSpec spec = BatchSpec.read(body);
        return submissions.once(idempotencyKey, "batch", body, id -> {
            entities.persist(new Batch(id, spec));
            entities.flush();
            jdbc.sql("INSERT INTO batch_request (batch_id, request) VALUES (?, ?)")
                    .params(id, spec.request().toString())
                    .update();
            rows.submit(id, spec);
        });
    }

    boolean hasEnded(String id) {
        return rows.haveEnded(id);
    }

    BatchView view(String id, boolean withRows) {
        Batch batch = repository.findById(id).orElseThrow(() -> missing(id));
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

    /** Throws a 404 if it has gone, so that a table whose rows were deleted under it does not look whole. */
    void requireStill(String id) {
        if (repository.findById(id).isEmpty()) {
            throw missing(id);
        }
    }

    void cancel(String id) {
        transactions.write(() -> rows.cancel(lock(id).id));
    }

    void delete(String id) {
        transactions.write(() -> {
            Batch batch = lock(id);
            submissions.forget(id);
            rows.delete(id);
            repository.delete(batch);
        });
    }

    private Batch lock(String id) {
        return repository.lock(id).orElseThrow(() -> missing(id));
    }

    private static Problem missing(String id) {
        return Problem.notFound("There is no batch " + Names.quote(id) + ".");
    }
}
