package dev.rollcall.experiment;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.platform.queue.Task;
import dev.rollcall.platform.queue.Waiting;
import dev.rollcall.platform.queue.Work;
import dev.rollcall.platform.queue.WorkQueue;
import dev.rollcall.platform.storage.Transactions;
import dev.rollcall.statistics.Result;
import dev.rollcall.statistics.Summary;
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

/** Runs experiments. Each task takes one turn at a stretch of trials, stores it as a chunk, and queues what is left. */
@Component
class TrialWork implements Work {
    private final ExperimentRepository experiments;
    private final Specs specs;
    private final Texts texts;
    private final TrialStore trials;
    private final WorkQueue queue;
    private final Waiting waiting;
    private final JsonMapper json;
    private final Counter trialsStored;

    /** What completes an experiment, made ready before the transaction. */
    private record Ending(Result result, String resultJson, Map<Integer, byte[]> traces) {}

    TrialWork(
            ExperimentRepository experiments,
            Specs specs,
            Texts texts,
            TrialStore trials,
            WorkQueue queue,
            Waiting waiting,
            JsonMapper json,
            MeterRegistry meters) {
        this.experiments = experiments;
        this.specs = specs;
        this.texts = texts;
        this.trials = trials;
        this.queue = queue;
        this.waiting = waiting;
        this.json = json;
        this.trialsStored = Counter.builder("rollcall.trials")
                .description("Trials that this node has run and stored")
                .register(meters);
    }

    @Override
    public String name() {
        return Stretch.workName(Simulation.VERSION);
    }

    @Override
    public List<String> formerNames() {
        return IntStream.range(0, Simulation.VERSION)
                .mapToObj(Stretch::workName)
                .toList();
    }

    @Override
    public Runnable run(Task task, BooleanSupplier stopped) {
        if (!task.work().equals(name())) {
            return () -> experiments.lock(task.ownerId()).ifPresent(this::startOver);
        }
        Experiment before = experiments.findById(task.ownerId()).orElse(null);
        if (before == null || !before.takesTrials()) {
            return () -> {};
        }
        Simulation simulation = new Simulation(specs.of(before).spec());
        Turn turn = Turn.take(simulation, Stretch.of(task), task.lane(), stopped);
        byte[] packed = turn.chunk.pack();
        Ending ending = before.done + turn.chunk.size() == before.trials
                ? ending(before, simulation, turn, Turn.limited(task.lane(), stopped))
                : null;
        boolean endingOverstayed = ending == null && before.done + turn.chunk.size() == before.trials;
        return () -> experiments.lock(before.id).filter(Experiment::takesTrials).ifPresent(experiment -> {
            store(experiment, turn, packed, ending);
            if (ending == null) {
                Lane lane = endingOverstayed ? Lane.LONG : turn.nextLane();
                queueRest(experiment, Stretch.of(task).from(turn.chunk.end()), turn, lane);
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
    private @Nullable Ending ending(Experiment before, Simulation simulation, Turn turn, BooleanSupplier stopped) {
        Summary all = texts.summary(before);
        all.merge(turn.summary);
        Result result = Result.of(all, simulation.spec());
        try {
            Map<Integer, byte[]> traces = StoredTrace.ofNotableTrials(simulation, before.trials, all, stopped);
            return new Ending(result, json.writeValueAsString(result), traces);
        } catch (CancellationException cut) {
            return null;
        }
    }

    private void store(Experiment experiment, Turn turn, byte[] packed, @Nullable Ending ending) {
        experiment.start(turn.startedAt);
        int count = turn.chunk.size();
        if (count > 0 || ending != null) {
            Summary summary = texts.summary(experiment);
            summary.merge(turn.summary);
            texts.saveOutcome(experiment, summary, ending == null ? null : ending.resultJson);
        }
        if (count > 0) {
            Chunk.Counts counts = turn.chunk.counts();
            trials.add(experiment.id, counts, packed);
            experiment.done += count;
            experiment.violations += counts.violating();
            Transactions.afterCommit(() -> trialsStored.increment(count));
        }
        if (ending != null) {
            ending.traces.forEach((trial, trace) -> trials.addTrace(experiment.id, trial, trace));
            experiment.meanLatency = ending.result.latency().mean();
            experiment.end(Status.COMPLETED);
            signalBatch(experiment);
        }
    }

    private void queueRest(Experiment experiment, Stretch rest, Turn turn, Lane lane) {
        if (rest.size() > 0) {
            int parts = Math.min(turn.worthwhileParts(rest.size()), queue.wanted(lane));
            queue.add(rest.split(parts).stream()
                    .map(part -> part.task(experiment.id, lane))
                    .toList());
        } else if (experiment.done == experiment.trials) {
            queue.add(new Stretch(rest.end(), rest.end(), 1).task(experiment.id, lane));
        }
    }

    /** An older engine's trials must not mix with this one's, and its nodes may be gone for good. */
    private void startOver(Experiment experiment) {
        if (!experiment.status.ended() && experiment.engineVersion < Simulation.VERSION) {
            trials.clear(experiment.id);
            experiment.engineVersion = Simulation.VERSION;
            experiment.done = 0;
            experiment.violations = 0;
            queue.add(Stretch.whole(experiment.trials, false).task(experiment.id, Lane.SHORT));
        }
    }

    private void signalBatch(Experiment experiment) {
        String batchId = experiment.batchId;
        if (batchId != null) {
            Transactions.afterCommit(() -> waiting.signal(batchId));
        }
    }
}
