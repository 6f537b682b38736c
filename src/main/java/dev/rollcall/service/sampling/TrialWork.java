package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.OutcomeStore;
import dev.rollcall.service.experiment.SpecCache;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.Work;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/** Runs one experiment. Each task takes a time slice of a range of trials, stores it, and queues what is left. */
@Component
class TrialWork implements Work {
    /** It names the engine, so that the trials of two engines never meet in one experiment. */
    static final String NAME = "trials-3-engine-" + Simulation.VERSION;

    /** Beyond this n, a trace takes longer than a commit does, and the result does not wait for the traces. */
    private static final int MAX_N_TRACED_AT_ONCE = 10_000;

    private final Experiments experiments;
    private final SpecCache specs;
    private final OutcomeStore outcomes;
    private final Recorder recorder;

    TrialWork(Experiments experiments, SpecCache specs, OutcomeStore outcomes, Recorder recorder) {
        this.experiments = experiments;
        this.specs = specs;
        this.outcomes = outcomes;
        this.recorder = recorder;
    }

    @Override
    public List<String> names() {
        return PluginSuffix.loadedHere().map(suffix -> NAME + suffix).toList();
    }

    @Override
    public Runnable run(QueuedTask task, BooleanSupplier stopped) {
        Experiment before = experiments.find(task.ownerId()).orElse(null);
        if (before == null || !before.takesTrials()) {
            return () -> {};
        }
        ExperimentSpec spec = specs.of(before);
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
        experiments.lockUnended(id).ifPresent(experiment -> experiment.fail(reason));
    }
}
