package dev.rollcall.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.experiment.Experiment;
import dev.rollcall.experiment.Experiments;
import dev.rollcall.experiment.Outcomes;
import dev.rollcall.experiment.SpecCache;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.QueuedTask;
import dev.rollcall.platform.queue.Waiting;
import dev.rollcall.platform.queue.Work;
import dev.rollcall.platform.queue.WorkQueue;
import dev.rollcall.platform.storage.Transactions;
import dev.rollcall.statistics.Result;
import dev.rollcall.statistics.Summary;
import dev.rollcall.trace.StoredTrace;
import dev.rollcall.trace.TraceStore;
import dev.rollcall.trial.Chunk;
import dev.rollcall.trial.TrialStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Runs experiments. Each task takes one turn at a range of trials, stores it as a chunk, and queues what is left. */
@Component
class TrialWork implements Work {
    private final Experiments experiments;
    private final SpecCache specs;
    private final Outcomes outcomes;
    private final TrialStore trials;
    private final TraceStore traces;
    private final WorkQueue queue;
    private final Waiting waiting;
    private final JsonMapper json;
    private final Counter trialsStored;

    /** What completes an experiment, made ready before the transaction. */
    private record Ending(Result result, String resultJson, Map<Integer, byte[]> traces) {}

    TrialWork(
            Experiments experiments,
            SpecCache specs,
            Outcomes outcomes,
            TrialStore trials,
            TraceStore traces,
            WorkQueue queue,
            Waiting waiting,
            JsonMapper json,
            MeterRegistry meters) {
        this.experiments = experiments;
        this.specs = specs;
        this.outcomes = outcomes;
        this.trials = trials;
        this.traces = traces;
        this.queue = queue;
        this.waiting = waiting;
        this.json = json;
        this.trialsStored = Counter.builder("rollcall.trials")
                .description("Trials that this node has run and stored")
                .register(meters);
    }

    @Override
    public String name() {
        return TrialRange.workName(Simulation.VERSION);
    }

    @Override
    public List<String> otherNames() {
        return IntStream.range(0, Simulation.VERSION)
                .mapToObj(TrialRange::workName)
                .toList();
    }

    @Override
    public Runnable run(QueuedTask task, BooleanSupplier stopped) {
        if (!task.work().equals(name())) {
            return () -> experiments.lock(task.ownerId()).ifPresent(this::startOver);
        }
        Experiment before = experiments.find(task.ownerId()).orElse(null);
        if (before == null || !before.takesTrials()) {
            return () -> {};
        }
        Simulation simulation = new Simulation(specs.of(before).spec());
        TimeSlice turn = TimeSlice.take(simulation, TrialRange.of(task), task.lane(), stopped);
        byte[] packed = turn.chunk.pack();
        Ending ending = before.done() + turn.chunk.size() == before.trials()
                ? ending(before, simulation, turn, TimeSlice.limited(task.lane(), stopped))
                : null;
        boolean endingOverstayed = ending == null && before.done() + turn.chunk.size() == before.trials();
        return () -> experiments
                .lock(before.id())
                .filter(Experiment::takesTrials)
                .ifPresent(experiment -> {
                    store(experiment, turn, packed, ending);
                    if (ending == null) {
                        Lane lane = endingOverstayed ? Lane.LONG : turn.nextLane();
                        queueRest(experiment, TrialRange.of(task).from(turn.chunk.end()), turn, lane);
                    }
                });
    }

    @Override
    public void fail(String id, String reason) {
        experiments.lock(id).filter(Experiment::takesTrials).ifPresent(experiment -> {
            experiment.fail(reason);
            signalBatch(experiment);
        });
    }

    /** Null if it was cut short, and is left to a task of its own. */
    private @Nullable Ending ending(Experiment before, Simulation simulation, TimeSlice turn, BooleanSupplier stopped) {
        Summary all = outcomes.summary(before);
        all.merge(turn.summary);
        Result result = Result.of(all, simulation.spec());
        try {
            Map<Integer, byte[]> traces = StoredTrace.ofNotableTrials(simulation, before.trials(), all, stopped);
            return new Ending(result, json.writeValueAsString(result), traces);
        } catch (CancellationException cut) {
            return null;
        }
    }

    private void store(Experiment experiment, TimeSlice turn, byte[] packed, @Nullable Ending ending) {
        experiment.start(turn.startedAt);
        int count = turn.chunk.size();
        if (count > 0 || ending != null) {
            Summary summary = outcomes.summary(experiment);
            summary.merge(turn.summary);
            List<Outcomes.Stored> outcome = List.of(new Outcomes.Stored(
                    experiment.id(), summary.toBytes(), ending == null ? null : ending.resultJson, null));
            if (experiment.done() == 0) {
                outcomes.add(outcome);
            } else {
                outcomes.replace(outcome);
            }
        }
        if (count > 0) {
            Chunk.Counts counts = turn.chunk.counts();
            trials.add(experiment.id(), counts, packed);
            experiment.addTrials(count, counts.violating());
            Transactions.afterCommit(() -> trialsStored.increment(count));
        }
        if (ending != null) {
            ending.traces.forEach((trial, trace) -> traces.add(experiment.id(), trial, trace));
            experiment.complete(ending.result.latency().mean());
            signalBatch(experiment);
        }
    }

    private void queueRest(Experiment experiment, TrialRange rest, TimeSlice turn, Lane lane) {
        if (rest.size() > 0) {
            int parts = Math.min(turn.worthwhileParts(rest.size()), queue.wanted(lane));
            queue.add(rest.split(parts).stream()
                    .map(part -> part.task(experiment.id(), lane))
                    .toList());
        } else if (experiment.done() == experiment.trials()) {
            queue.add(new TrialRange(rest.end(), rest.end(), 1).task(experiment.id(), lane));
        }
    }

    /** An older engine's trials must not mix with this one's, and its nodes may be gone for good. */
    private void startOver(Experiment experiment) {
        if (!experiment.status().ended() && experiment.engineVersion() < Simulation.VERSION) {
            trials.clear(experiment.id());
            outcomes.remove(experiment.id());
            experiment.startOver();
            queue.add(TrialRange.whole(experiment.trials(), false).task(experiment.id(), Lane.SHORT));
        }
    }

    private void signalBatch(Experiment experiment) {
        String batchId = experiment.batchId();
        if (batchId != null) {
            Transactions.afterCommit(() -> waiting.signal(batchId));
        }
    }
}
