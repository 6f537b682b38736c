package dev.rollcall.service.check;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.table.CheckRow;
import dev.rollcall.service.batch.RowStore;
import dev.rollcall.service.platform.lifecycle.Job;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Ids;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Checks as the rows of batches. Each is a task of its own. */
@Service
public class CheckRows implements RowStore {
    /** A batch up to this size goes ahead of older work, as a single check does. */
    private static final int URGENT_ROWS = 50;

    private static final int ROWS_PER_INSERT = 200;

    private final Checks checks;
    private final CheckRepository repository;
    private final EntityManager entities;
    private final WorkQueue queue;

    CheckRows(Checks checks, CheckRepository repository, EntityManager entities, WorkQueue queue) {
        this.checks = checks;
        this.repository = repository;
        this.entities = entities;
        this.queue = queue;
    }

    /** Ids go up, so the rows keep their order. Only a few are in memory at a time. */
    void submit(String batchId, List<NewCheck> rows) {
        for (int first = 0; first < rows.size(); first += ROWS_PER_INSERT) {
            List<ArchivedCheck> some = rows.subList(first, Math.min(rows.size(), first + ROWS_PER_INSERT)).stream()
                    .map(row -> new ArchivedCheck(Ids.next(), batchId, row))
                    .toList();
            repository.saveAllAndFlush(some).forEach(entities::detach);
            queue.add(some.stream()
                    .map(check -> check.task(rows.size() <= URGENT_ROWS))
                    .toList());
        }
    }

    /** A few rows at once, in the order of their ids, without any that have gone. */
    public List<CheckRow> load(List<String> ids) {
        return repository.findByIdInOrderById(ids).stream()
                .map(ArchivedCheck::row)
                .toList();
    }

    /** A check's request as JSON, or a 404. */
    public String spec(String id) {
        return checks.require(id).spec;
    }

    @Override
    public Class<? extends Job> entity() {
        return ArchivedCheck.class;
    }

    @Override
    public List<String> ids(String batchId) {
        return repository.idsInBatch(batchId);
    }

    @Override
    public List<RowCounts> tally(Collection<String> batchIds) {
        return batchIds.isEmpty() ? List.of() : repository.tally(batchIds);
    }

    /** Rows only ever move from queued to running to an end, so asking in this order misses none. */
    @Override
    public boolean haveEnded(String batchId) {
        return !repository.existsByStatusAndBatchId(Status.QUEUED, batchId)
                && !repository.existsByStatusAndBatchId(Status.RUNNING, batchId);
    }

    @Override
    public void specs(List<String> ids, BiConsumer<String, String> action) {
        new LazyList<>(ids, repository::findByIdInOrderById).forEach(check -> action.accept(check.id(), check.spec));
    }

    @Override
    public void parameters(List<String> ids, BiConsumer<String, JsonNode> action) {
        new LazyList<>(ids, repository::findByIdInOrderById)
                .forEach(check -> action.accept(check.id(), check.row().parameters()));
    }

    @Override
    public void cancel(String batchId) {
        queue.drop(repository.lockAllInBatch(batchId));
        repository.endBatch(batchId, Status.CANCELLED, Times.now());
    }

    @Override
    public void delete(String batchId) {
        queue.drop(repository.lockAllInBatch(batchId));
        repository.deleteBatch(batchId);
    }
}
