package dev.rollcall.service.job;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.batch.RowSource;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.terms.SweepTerms;
import dev.rollcall.lab.terms.Term;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.LifeCycle;
import dev.rollcall.service.platform.storage.Ids;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import tools.jackson.databind.JsonNode;

/**
 * The life cycle of one kind of job, alone or as the rows of a batch. What acts on rows is part of the caller's
 * transaction.
 *
 * @param <S> the spec of a job
 */
public abstract class Jobs<S, J extends Job> extends LifeCycle<J> implements RowSource {
    private static final int ROWS_PER_INSERT = 200;
    private static final int CHARACTERS_PER_INSERT = 1 << 20;

    /** A batch up to this size gets a task for each row. */
    private static final int SMALL_BATCH = 50;

    protected final Claims claims;
    private final JobKind<S> kind;
    private final JobRepository<J> jobs;
    private final Class<J> entity;

    protected Jobs(JobKind<S> kind, Class<J> entity, JobRepository<J> jobs, Facilities facilities, Claims claims) {
        super(facilities, jobs, kind.single());
        this.kind = kind;
        this.entity = entity;
        this.jobs = jobs;
        this.claims = claims;
    }

    /** The spec as JSON, or a 404. */
    public abstract String spec(String id);

    protected abstract J create(String id, @Nullable String batchId, NewJob accepted);

    /** Stores whatever else belongs to some new jobs, which stand alone or are of one batch, and queues them. */
    protected abstract void start(List<J> saved, Map<String, NewJob> byId, boolean few);

    public JobKind<S> kind() {
        return kind;
    }

    public Class<J> entity() {
        return entity;
    }

    /** Accepts a request for one job, and gives its id. */
    public String submit(JsonNode body, @Nullable String idempotencyKey) {
        NewJob job = NewJob.of(kind, Plan.single(kind, body).rows().get(0), terms -> {});
        return accept(body, idempotencyKey, 1, id -> store(null, Map.of(id, job), true));
    }

    /** For a worker that has something to store: the job, locked, unless it has ended or gone. */
    public Optional<J> lockUnended(String id) {
        return lock(id).filter(job -> !job.status().ended());
    }

    @Override
    protected boolean hasEnded(String id) {
        return require(id).status().ended();
    }

    @Override
    protected void stop(J job) {
        if (!job.status().ended()) {
            job.end(Status.CANCELLED);
            queue.drop(List.of(job.id()));
        }
    }

    @Override
    protected void remove(J job) {
        queue.drop(List.of(job.id()));
        claims.remove(job.id());
        jobs.delete(job);
    }

    /** Call it before the transaction, with a list that keeps them off the heap. It gives the terms of the sweep. */
    public List<Term> prepare(Plan<S> plan, List<NewJob> rows) {
        SweepTerms terms = new SweepTerms();
        plan.rows().forEach(row -> rows.add(NewJob.of(kind, row, terms::add)));
        return terms.all();
    }

    /** Ids go up, so the rows keep their order. Only a few are in memory at a time. */
    public void addRows(String batchId, List<NewJob> rows) {
        Map<String, NewJob> pending = new LinkedHashMap<>();
        int characters = 0;
        for (int index = 0; index < rows.size(); index++) {
            NewJob row = rows.get(index);
            pending.put(Ids.next(), row);
            characters += row.characters();
            if (pending.size() == ROWS_PER_INSERT || characters > CHARACTERS_PER_INSERT || index == rows.size() - 1) {
                store(batchId, pending, rows.size() <= SMALL_BATCH);
                claims.add(batchId, pending);
                pending.clear();
                characters = 0;
            }
        }
    }

    private void store(@Nullable String batchId, Map<String, NewJob> byId, boolean few) {
        List<J> saved = byId.entrySet().stream()
                .map(job -> create(job.getKey(), batchId, job.getValue()))
                .toList();
        insert(saved);
        start(saved, byId, few);
    }

    /** In the order of the rows. */
    public List<String> rowIds(String batchId) {
        return jobs.idsInBatch(batchId);
    }

    public List<String> rowIds(String batchId, List<Status> statuses, int most) {
        return jobs.idsInBatch(batchId, statuses, Limit.of(most));
    }

    public List<RowCounts> tally(Collection<String> batchIds) {
        return batchIds.isEmpty() ? List.of() : jobs.tally(batchIds);
    }

    /** Rows only ever move from queued to running to an end, so asking in this order misses none. */
    public boolean rowsHaveEnded(String batchId) {
        return !jobs.existsByStatusAndBatchId(Status.QUEUED, batchId)
                && !jobs.existsByStatusAndBatchId(Status.RUNNING, batchId);
    }

    /** Takes a few ids. A row that has just ended stays as it is. */
    public void cancelRows(List<String> ids) {
        jobs.end(List.of(withoutTasks(ids)), Status.CANCELLED, Times.now());
    }

    /** Takes a few ids, and gives the number deleted. Their claims go with their batch. */
    public int deleteRows(List<String> ids) {
        return jobs.deleteIds(withoutTasks(ids));
    }

    /** The rows are locked first, so that no worker queues more for them. */
    private String[] withoutTasks(List<String> ids) {
        String[] rows = ids.toArray(String[]::new);
        queue.drop(jobs.lockIds(rows));
        return rows;
    }
}
