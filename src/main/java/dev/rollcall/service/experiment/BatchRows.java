package dev.rollcall.service.experiment;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.service.platform.queue.WorkQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.springframework.stereotype.Service;

/** Acts on all the experiments of a batch at once. Changes are part of the caller's transaction. */
@Service
public class BatchRows {
    /** A batch up to this size goes ahead of older work at first, as a single experiment does. */
    private static final int URGENT_ROWS = 50;

    private static final int ROWS_PER_INSERT = 200;
    private static final long CHARACTERS_PER_INSERT = 1 << 20;

    private final ExperimentRepository repository;
    private final Intake intake;
    private final ArchiveTotal total;
    private final WorkQueue queue;

    BatchRows(ExperimentRepository repository, Intake intake, ArchiveTotal total, WorkQueue queue) {
        this.repository = repository;
        this.intake = intake;
        this.total = total;
        this.queue = queue;
    }

    /** Call it before the transaction that submits the rows, and close the list afterwards. */
    public SpooledList<NewExperiment> prepare(BatchPlan batch) {
        SpooledList<NewExperiment> rows = new SpooledList<>(NewExperiment.class);
        try {
            batch.rows()
                    .forEach(row -> rows.add(
                            NewExperiment.of(row.spec(), row.parameters().toString())));
            return rows;
        } catch (RuntimeException | Error failure) {
            rows.close();
            throw failure;
        }
    }

    public void submit(String batchId, List<NewExperiment> rows) {
        List<NewExperiment> pending = new ArrayList<>();
        long characters = 0;
        int added = 0;
        for (NewExperiment row : rows) {
            added++;
            pending.add(row);
            characters += row.spec().length() + row.parameters().length();
            if (pending.size() == ROWS_PER_INSERT || characters > CHARACTERS_PER_INSERT || added == rows.size()) {
                intake.addRows(batchId, pending, rows.size() <= URGENT_ROWS);
                pending.clear();
                characters = 0;
            }
        }
        total.add(rows.size());
    }

    public List<String> ids(String batchId) {
        return repository.idsInBatch(batchId);
    }

    /** Rows only ever move from queued to running to an end, so asking in this order misses none. */
    public boolean haveEnded(String batchId) {
        return !repository.existsByStatusAndBatchId(Status.QUEUED, batchId)
                && !repository.existsByStatusAndBatchId(Status.RUNNING, batchId);
    }

    public List<RowCounts> tally(Collection<String> batchIds) {
        return batchIds.isEmpty() ? List.of() : repository.tally(batchIds);
    }

    public void cancel(String batchId) {
        dropTasks(batchId, repository.lockUnendedInBatch(batchId));
        repository.endBatch(batchId, Status.CANCELLED, Times.now());
    }

    public void delete(String batchId) {
        dropTasks(batchId, repository.lockAllInBatch(batchId));
        total.add(-repository.deleteBatch(batchId));
    }

    /** The rows are locked first, so that no worker queues more for them. Tasks of several rows are the batch's own. */
    private void dropTasks(String batchId, List<String> lockedRows) {
        queue.drop(lockedRows);
        queue.drop(List.of(batchId));
    }
}
