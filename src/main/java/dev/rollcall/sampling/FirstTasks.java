package dev.rollcall.sampling;

import dev.rollcall.experiment.Experiment;
import dev.rollcall.experiment.TrialQueue;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.WorkQueue;
import java.util.List;
import org.springframework.stereotype.Component;

/** Queues the task with which each new experiment starts. */
@Component
class FirstTasks implements TrialQueue {
    private final WorkQueue queue;

    FirstTasks(WorkQueue queue) {
        this.queue = queue;
    }

    @Override
    public void add(List<Experiment> experiments, boolean urgent) {
        queue.add(experiments.stream()
                .map(one -> TrialRange.whole(one.trials(), urgent).task(one.id(), Lane.SHORT))
                .toList());
    }
}
