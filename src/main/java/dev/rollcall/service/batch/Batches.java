package dev.rollcall.service.batch;

import static java.util.stream.Collectors.groupingBy;

import dev.rollcall.lab.batch.BatchEntry;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.batch.TermsFinder;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.output.RowLabel;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import dev.rollcall.lab.terms.Term;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.BatchRepository;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.job.NewJob;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.LifeCycle;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.web.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ConcurrentLruCache;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The life cycle of the batches of one kind of job, which acts on all their rows.
 *
 * @param <S> the spec of a row
 */
public final class Batches<S> extends LifeCycle<Batch> {
    private static final int MOST_ROWS_NAMED = 5;
    private static final int ROWS_PER_STEP = 200;

    /** A batch as it is while none of its rows is deleted. */
    private record Edition(String id, long deleted) {}

    /**
     * What can be long about a batch, and so is stored apart from its row, as JSON in the format of the API.
     *
     * @param request null in an import
     */
    record Documents(@Nullable String request, List<Plan.Skipped> skipped) {}

    private final Jobs<S, ?> jobs;
    private final JdbcClient jdbc;

    // Both take a pass over all rows. They are not stored, so they always follow today's rules.
    private final ConcurrentLruCache<Edition, Terms> terms = new ConcurrentLruCache<>(256, this::findTerms);
    private final ConcurrentLruCache<Edition, Integer> notReproduced =
            new ConcurrentLruCache<>(4096, this::countNotReproduced);

    private Batches(Jobs<S, ?> jobs, Facilities facilities, BatchRepository repository, JdbcClient jdbc) {
        super(facilities, repository, jobs.kind().batch());
        this.jobs = jobs;
        this.jdbc = jdbc;
    }

    /** There is one for each kind. */
    @Configuration(proxyBeanMethods = false)
    static class OfEachKind {
        @Bean
        Batches<ExperimentSpec> batchesOfExperiments(
                Jobs<ExperimentSpec, ?> jobs, Facilities facilities, BatchRepository repository, JdbcClient jdbc) {
            return new Batches<>(jobs, facilities, repository, jdbc);
        }

        @Bean
        Batches<CheckRequest> batchesOfChecks(
                Jobs<CheckRequest, ?> jobs, Facilities facilities, BatchRepository repository, JdbcClient jdbc) {
            return new Batches<>(jobs, facilities, repository, jdbc);
        }
    }

    /** Its rows. */
    public Jobs<S, ?> jobs() {
        return jobs;
    }

    /** Accepts the plan that was read from {@code body}, whole or not at all, and gives the batch's id. */
    public String submit(JsonNode body, @Nullable String idempotencyKey, Plan<S> plan) {
        try (SpooledList<NewJob> rows = new SpooledList<>(NewJob.class)) {
            List<Term> shared = jobs.prepare(plan, rows);
            return accept(body, idempotencyKey, plan.size(), id -> {
                insert(List.of(new Batch(id, plan, shared)));
                if (plan.request() != null) {
                    jdbc.sql("INSERT INTO batch_request (batch_id, request, skipped) VALUES (?, ?, ?)")
                            .params(
                                    id,
                                    plan.request().toString(),
                                    JsonMapper.shared().writeValueAsString(plan.skipped()))
                            .update();
                }
                jobs.addRows(id, rows);
            });
        }
    }

    @Override
    public Optional<Batch> find(String id) {
        return super.find(id).filter(batch -> batch.isOf(jobs.kind()));
    }

    @Override
    public Optional<Batch> lock(String id) {
        return super.lock(id).filter(batch -> batch.isOf(jobs.kind()));
    }

    /** As a list has it, or a 404. */
    public BatchEntry entry(String id) {
        return entry(require(id), jobs.tally(List.of(id)));
    }

    private BatchEntry entry(Batch batch, List<RowCounts> tallies) {
        return batch.entry(
                tallies,
                standing -> notReproduced.get(
                        new Edition(batch.id(), standing.counts().deleted())));
    }

    Page<BatchView> list(BatchFilter filter, CreatedBetween created, Paging paging) {
        Page<Batch> page = list(created.addTo(filter.conditions(jobs)), filter.ordering(), paging);
        Map<String, List<RowCounts>> tallies = jobs
                .tally(page.items().stream().map(Batch::id).toList())
                .stream()
                .collect(groupingBy(RowCounts::batchId));
        List<BatchView> views = page.items().stream()
                .map(batch -> new BatchView(entry(batch, tallies.getOrDefault(batch.id(), List.of()))))
                .toList();
        return new Page<>(views, page.total(), page.next());
    }

    Documents documents(String id) {
        return jdbc.sql("SELECT request, skipped FROM batch_request WHERE batch_id = ?")
                .param(id)
                .query((row, index) -> new Documents(
                        row.getString(1),
                        List.of(JsonMapper.shared().readValue(row.getString(2), Plan.Skipped[].class))))
                .optional()
                .orElse(new Documents(null, List.of()));
    }

    Terms terms(String id, BatchEntry batch) {
        return terms.get(new Edition(id, batch.standing().counts().deleted()));
    }

    /** The first few rows that are running, by their parameters. */
    List<String> running(String id, BatchEntry batch) {
        List<String> labels = new ArrayList<>();
        if (batch.standing().counts().running() > 0) {
            jobs.parameters(
                    jobs.rowIds(id, List.of(Status.RUNNING), MOST_ROWS_NAMED),
                    (row, values) -> labels.add(RowLabel.of(values)));
        }
        return labels;
    }

    private Terms findTerms(Edition batch) {
        return TermsFinder.termsOf(
                jobs, jobs.rowIds(batch.id()), require(batch.id()).varied());
    }

    private int countNotReproduced(Edition batch) {
        return (int) jobs.walk(jobs.rowIds(batch.id())).stream()
                .filter(row -> Boolean.FALSE.equals(row.reproduced()))
                .count();
    }

    @Override
    protected void relabelled(Batch batch) {
        String request = documents(batch.id()).request();
        if (request != null) {
            jdbc.sql("UPDATE batch_request SET request = ? WHERE batch_id = ?")
                    .params(batch.labels().writeInto(request), batch.id())
                    .update();
        }
    }

    @Override
    protected boolean hasEnded(String id) {
        return jobs.rowsHaveEnded(id);
    }

    @Override
    public void cancel(String id) {
        inSteps(
                id,
                jobs.rowIds(require(id).id(), List.of(Status.QUEUED, Status.RUNNING), Sweep.MAX_ROWS),
                jobs::cancelRows);
        super.cancel(id);
    }

    /** What is left after its rows are the tasks that several of them shared. */
    @Override
    protected void stop(Batch batch) {
        queue.drop(List.of(batch.id()));
    }

    /** The first rows go with the batch itself, so a small one is deleted whole or not at all. */
    @Override
    protected void beforeRemoval(String id) {
        List<String> rows = jobs.rowIds(id);
        inSteps(id, rows.subList(Math.min(rows.size(), ROWS_PER_STEP), rows.size()), jobs::deleteRows);
    }

    @Override
    protected void remove(Batch batch) {
        jobs.deleteRows(jobs.rowIds(batch.id()));
        stop(batch);
        repository.delete(batch);
    }

    /**
     * Changes a few rows in each transaction, so that other writers get their turn in between. It goes from the last
     * row to the first, so that no worker is freed to start a row that is about to be stopped.
     */
    private void inSteps(String id, List<String> rows, Consumer<List<String>> step) {
        for (int end = rows.size(); end > 0; end -= ROWS_PER_STEP) {
            List<String> some = rows.subList(Math.max(0, end - ROWS_PER_STEP), end);
            change(id, batch -> step.accept(some));
        }
    }

    /** For the end of a long answer, which must break off rather than look whole if rows were deleted under it. */
    public void requireRows(String id, long rows) {
        if (jobs.rowIds(require(id).id()).size() < rows) {
            throw Problem.conflict("Rows of the batch were deleted while it was read. Ask again.");
        }
    }
}
