package dev.rollcall.service.sampling;

import dev.rollcall.lab.statistics.Result;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.ExperimentRepository;
import dev.rollcall.service.experiment.OutcomeStore;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.service.trace.TraceStore;
import dev.rollcall.service.trial.TrialStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Stores what workers have found, and queues what is left, with one statement for each table. */
@Component
class Recorder {
    private final ExperimentRepository experiments;
    private final OutcomeStore outcomes;
    private final TrialStore trials;
    private final TraceStore traces;
    private final WorkQueue queue;
    private final Counter trialsStored;

    Recorder(
            ExperimentRepository experiments,
            OutcomeStore outcomes,
            TrialStore trials,
            TraceStore traces,
            WorkQueue queue,
            MeterRegistry meters) {
        this.experiments = experiments;
        this.outcomes = outcomes;
        this.trials = trials;
        this.traces = traces;
        this.queue = queue;
        this.trialsStored = Counter.builder("rollcall.trials")
                .description("Trials that this node has run and stored")
                .register(meters);
    }

    /** Part of the caller's transaction. It passes over experiments that have ended or gone meanwhile. */
    void record(List<Contribution> contributions) {
        Map<String, Contribution> byId =
                contributions.stream().collect(Collectors.toMap(one -> one.before.id(), one -> one));
        Writes writes = new Writes();
        for (Experiment experiment : experiments.lockAll(byId.keySet())) {
            if (experiment.takesTrials()) {
                Contribution made = Objects.requireNonNull(byId.get(experiment.id()));
                writes.add(experiment, made.buildsOn(experiment) ? made : made.on(outcomes.summary(experiment)));
            }
        }
        writes.run();
    }

    private final class Writes {
        private final List<OutcomeStore.Stored> firstOutcomes = new ArrayList<>();
        private final List<OutcomeStore.Stored> laterOutcomes = new ArrayList<>();
        private final List<TrialStore.Packed> chunks = new ArrayList<>();
        private final Map<String, byte[]> packedTraces = new HashMap<>();
        private final List<String> deferredTraces = new ArrayList<>();
        private final List<QueuedTask> tasks = new ArrayList<>();

        void add(Experiment experiment, Contribution contribution) {
            experiment.start(contribution.slice.startedAt);
            Result completion = contribution.completion();
            int count = contribution.slice.chunk.size();
            if (count > 0 || completion != null) {
                (experiment.done() == 0 ? firstOutcomes : laterOutcomes).add(contribution.outcome());
            }
            if (count > 0) {
                chunks.add(contribution.chunk);
                experiment.addTrials(count, contribution.chunk.counts().violating());
            }
            if (completion == null) {
                queueRest(experiment, contribution);
            } else {
                complete(experiment, contribution, completion);
            }
        }

        private void complete(Experiment experiment, Contribution contribution, Result result) {
            byte[] packed = contribution.traces();
            if (packed == null) {
                deferredTraces.add(experiment.id());
            } else {
                packedTraces.put(experiment.id(), packed);
            }
            experiment.complete(result.latency().mean(), packed == null);
        }

        private void queueRest(Experiment experiment, Contribution contribution) {
            TimeSlice slice = contribution.slice;
            TrialRange rest = slice.range().from(slice.chunk.end());
            if (contribution.hasLastTrials()) {
                // Only its traces are missing. If they have had a task to themselves, they need the long lane.
                Lane lane = slice.range().size() == 0 ? Lane.LONG : slice.nextLane();
                tasks.add(new TrialRange(rest.end(), rest.end(), 1).task(experiment, lane));
                return;
            }
            if (experiment.done() == experiment.trials()) {
                experiment.extendTo(contribution.rule.nextLook(experiment.done()));
                rest = slice.range().between(experiment.done(), experiment.trials());
            }
            int worthwhile = slice.worthwhileParts(rest.size());
            int parts = worthwhile <= 1 ? 1 : Math.min(worthwhile, queue.wanted(slice.nextLane()));
            tasks.addAll(rest.tasks(parts, experiment, slice.nextLane()));
        }

        void run() {
            outcomes.add(firstOutcomes);
            outcomes.replace(laterOutcomes);
            trials.add(chunks);
            traces.add(packedTraces);
            queue.add(tasks);
            queue.addForIdleTime(TraceWork.tasks(deferredTraces, Lane.SHORT));
            int count =
                    chunks.stream().mapToInt(chunk -> chunk.counts().trials()).sum();
            Transactions.afterCommit(() -> trialsStored.increment(count));
        }
    }
}
