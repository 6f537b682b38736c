package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.statistics.Summary;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.ExperimentRepository;
import dev.rollcall.service.experiment.SpecCache;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.Work;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Runs several small rows of a batch in one task and one commit. The task is the batch's, and its data is the rows'
 * ids. A row gets a task of its own if it outlasts the time slice, throws, or needs another node.
 */
@Component
class RowGroupWork implements Work {
    private static final String NAME = "rows-3";

    /** For the row under way when the slice ends. A small one is better finished than given a task of its own. */
    private static final long GRACE_MILLISECONDS = 100;

    private final ExperimentRepository experiments;
    private final SpecCache specs;
    private final Recorder recorder;
    private final WorkQueue queue;
    private final JdbcClient jdbc;

    RowGroupWork(
            ExperimentRepository experiments, SpecCache specs, Recorder recorder, WorkQueue queue, JdbcClient jdbc) {
        this.experiments = experiments;
        this.specs = specs;
        this.recorder = recorder;
        this.queue = queue;
        this.jdbc = jdbc;
    }

    /** One task for rows of one batch that have not started. */
    static QueuedTask task(List<Experiment> rows) {
        Experiment first = rows.get(0);
        if (rows.size() == 1) {
            return TrialRange.whole(first, false).task(first, Lane.SHORT);
        }
        String ids = rows.stream().map(Experiment::id).collect(Collectors.joining(" "));
        return new QueuedTask(NAME, Objects.requireNonNull(first.batchId()), first.batchId(), ids, Lane.SHORT, false);
    }

    @Override
    public List<String> names() {
        return List.of(NAME);
    }

    @Override
    public Runnable run(QueuedTask task, BooleanSupplier stopped) {
        List<Experiment> rows = unended(experiments.findAll(task.words()));
        Function<Experiment, ExperimentSpec> specOf = specs.ofSeveral(rows);
        BooleanSupplier startNoMore = Deadlines.orAfter(Deadlines.SLICE_MILLISECONDS, stopped);
        Deadlines deadlines =
                Deadlines.startingNow(Deadlines.SLICE_MILLISECONDS + GRACE_MILLISECONDS, Lane.SHORT, stopped);
        List<Contribution> contributions = new ArrayList<>();
        List<Experiment> apart = new ArrayList<>();
        int taken = 0;
        while (taken < rows.size() && (taken == 0 || !startNoMore.getAsBoolean())) {
            Experiment row = rows.get(taken++);
            try {
                contributions.add(sample(row, specOf.apply(row), deadlines));
            } catch (RuntimeException fault) {
                // Its own task goes to a node that has its plug-ins, and there it fails alone if it must.
                apart.add(row);
            }
        }
        List<Experiment> rest = rows.subList(taken, rows.size());
        return () -> {
            recorder.record(contributions);
            queue.add(tasks(apart, 1));
            if (!rest.isEmpty()) {
                int parts = queue.wanted(Lane.SHORT);
                queue.add(tasks(rest, (rest.size() + parts - 1) / parts));
            }
        };
    }

    @Override
    public boolean splitAfterFault(QueuedTask task) {
        queue.add(tasks(unended(experiments.lockAll(task.words())), 1));
        return true;
    }

    @Override
    public void fail(String batchId, String reason) {
        throw new IllegalStateException("A group of rows is split, and never fails as one");
    }

    /** The data is one id, and a space and an id for each row that shares the task. */
    @Override
    public long sharedJobs() {
        return jdbc.sql("SELECT SUM(OCTET_LENGTH(task_data) / %d) FROM short_task WHERE task_name = ?"
                        .formatted(Ids.LENGTH + 1))
                .param(NAME)
                .query((row, index) -> row.getLong(1))
                .single();
    }

    private static Contribution sample(Experiment row, ExperimentSpec spec, Deadlines deadlines) {
        Simulation simulation = new Simulation(spec.spec());
        TimeSlice slice = TimeSlice.take(simulation, TrialRange.whole(row, false), Lane.SHORT, deadlines);
        Contribution contribution = new Contribution(row, spec.stoppingRule(), slice, new Summary(), true);
        contribution.packTraces(simulation, deadlines.abandon());
        contribution.outcome();
        return contribution;
    }

    private static List<QueuedTask> tasks(List<Experiment> rows, int rowsEach) {
        List<QueuedTask> tasks = new ArrayList<>();
        for (int first = 0; first < rows.size(); first += rowsEach) {
            tasks.add(task(rows.subList(first, Math.min(rows.size(), first + rowsEach))));
        }
        return tasks;
    }

    private static List<Experiment> unended(List<Experiment> rows) {
        return rows.stream().filter(Experiment::takesTrials).toList();
    }
}
