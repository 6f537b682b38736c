package dev.rollcall.service.sampling;

import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.ExperimentRepository;
import dev.rollcall.service.experiment.SpecCache;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.Work;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.trace.TraceStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Stores, in idle time, the notable traces of experiments that completed without them. The task is queued in the
 * transaction that completes them, so no crash loses it. Its data is their ids.
 */
@Component
class TraceWork implements Work {
    private static final String NAME = "traces-3";

    private final ExperimentRepository experiments;
    private final SpecCache specs;
    private final TraceStore traces;
    private final WorkQueue queue;

    TraceWork(ExperimentRepository experiments, SpecCache specs, TraceStore traces, WorkQueue queue) {
        this.experiments = experiments;
        this.specs = specs;
        this.traces = traces;
        this.queue = queue;
    }

    /** A task for several belongs to none of them, nor to their batch: deleting or cancelling that must not drop it. */
    static List<QueuedTask> tasks(List<String> ids, Lane lane) {
        String owner = ids.size() == 1 ? ids.get(0) : Ids.next();
        return ids.isEmpty()
                ? List.of()
                : List.of(new QueuedTask(NAME, owner, null, String.join(" ", ids), lane, false));
    }

    @Override
    public List<String> names() {
        return List.of(NAME);
    }

    @Override
    public Runnable run(QueuedTask task, BooleanSupplier stopped) {
        List<Experiment> owed = experiments.findAll(task.words());
        Function<Experiment, ExperimentSpec> specOf = specs.ofSeveral(owed);
        Deadlines deadlines = Deadlines.startingNow(Deadlines.SLICE_MILLISECONDS, task.lane(), stopped);
        Map<String, byte[]> packed = new HashMap<>();
        List<String> slow = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (Experiment experiment : owed) {
            boolean begun = !packed.isEmpty() || !slow.isEmpty();
            if (begun && deadlines.timeIsUp().getAsBoolean()) {
                rest.add(experiment.id());
                continue;
            }
            try {
                packed.put(
                        experiment.id(),
                        traces.packDeferred(experiment, specOf.apply(experiment), deadlines.abandon()));
            } catch (CancellationException abandoned) {
                if (stopped.getAsBoolean()) {
                    throw abandoned;
                }
                slow.add(experiment.id());
            }
        }
        return () -> {
            traces.add(packed);
            queue.addForIdleTime(tasks(slow, Lane.LONG));
            queue.addForIdleTime(tasks(rest, task.lane()));
        };
    }

    @Override
    public boolean splitAfterFault(QueuedTask task) {
        List<String> ids = task.words();
        if (ids.size() > 1) {
            ids.forEach(id -> queue.addForIdleTime(tasks(List.of(id), task.lane())));
        }
        return ids.size() > 1;
    }

    /** The result stands, and the traces are recomputed when asked for. The empty row keeps readers from trying too. */
    @Override
    public void fail(String id, String reason) {
        traces.addNone(id);
    }
}
