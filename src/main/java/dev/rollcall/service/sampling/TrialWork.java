package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.OutcomeStore;
import dev.rollcall.service.experiment.SpecCache;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.Waiting;
import dev.rollcall.service.platform.queue.Work;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.service.trial.TrialStore;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/** Runs one experiment. Each task takes a time slice of a range of trials, stores it, and queues what is left. */
@Component
class TrialWork implements Work {
    /** Beyond this n, a trace takes longer than a commit does, and the result does not wait for the traces. */
    private static final int MAX_N_TRACED_AT_ONCE = 10_000;

    private final Experiments experiments;
    private final SpecCache specs;
    private final OutcomeStore outcomes;
    private final TrialStore trials;
    private final Recorder recorder;
    private final WorkQueue queue;
    private final Waiting waiting;
    private final Transactions transactions;

    TrialWork(
            Experiments experiments,
            SpecCache specs,
            OutcomeStore outcomes,
            TrialStore trials,
            Recorder recorder,
            WorkQueue queue,
            Waiting waiting,
            Transactions transactions) {
        this.experiments = experiments;
        this.specs = specs;
        this.outcomes = outcomes;
        this.trials = trials;
        this.recorder = recorder;
        this.queue = queue;
        this.waiting = waiting;
        this.transactions = transactions;
    }

    @Override
    public String name() {
        return TaskNames.TRIALS;
    }

    @Override
    public List<String> otherNames() {
        return TaskNames.trialsTakenHere().stream()
                .filter(name -> !name.equals(name()))
                .toList();
    }

    @Override
    public Runnable run(QueuedTask task, BooleanSupplier stopped) {
        Experiment before = experiments.find(task.ownerId()).orElse(null);
        if (before != null && task.work().equals(TaskNames.released(before))) {
            takeOver(task, before);
            throw new CancellationException("The task has been queued again under another name");
        }
        if (before == null || before.status().ended() || !task.work().equals(TaskNames.of(before))) {
            return () -> {};
        }
        ExperimentSpec spec = specs.of(before);
        if (!before.takesTrials()) {
            return () -> experiments.lockUnended(before.id()).ifPresent(experiment -> startOver(experiment, spec));
        }
        Simulation simulation = new Simulation(spec.spec());
        TrialRange range = TrialRange.of(task);
        Deadlines deadlines = Deadlines.startingNow(range.sliceMilliseconds(), task.lane(), stopped);
        TimeSlice slice = TimeSlice.take(simulation, range, task.lane(), deadlines);
        Contribution contribution = new Contribution(
                before, spec.stoppingRule(), slice, outcomes.summary(before), before.n() > MAX_N_TRACED_AT_ONCE);
        contribution.packTraces(simulation, deadlines.abandon());
        return () -> recorder.record(List.of(contribution));
    }

    @Override
    public void fail(String id, String reason) {
        experiments.lockUnended(id).ifPresent(experiment -> {
            experiment.fail(reason);
            String batchId = experiment.batchId();
            if (batchId != null) {
                Transactions.afterCommit(() -> waiting.signal(batchId));
            }
        });
    }

    /**
     * Nodes of an earlier release may still be running other parts of the experiment, and could not read what this one
     * stores. So all its tasks get this version's name first, and start again. The lock keeps those nodes from adding one.
     */
    private void takeOver(QueuedTask task, Experiment experiment) {
        transactions.write(() -> {
            experiments.lock(experiment.id());
            queue.rename(task, TaskNames.of(experiment));
        });
    }

    /** An older engine's trials must not mix with this one's, and its nodes may be gone for good. */
    private void startOver(Experiment experiment, ExperimentSpec spec) {
        if (experiment.engineVersion() < Simulation.VERSION) {
            trials.clear(experiment.id());
            outcomes.remove(experiment.id());
            experiment.startOver(spec);
            queue.add(TrialRange.whole(experiment, false).task(experiment, Lane.SHORT));
        }
    }
}
