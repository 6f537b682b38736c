package dev.rollcall.service.sampling;

import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.TrialQueue;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.WorkQueue;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Cuts new experiments into their first tasks. It guesses their cost, and the time slices mend a wrong guess. */
@Component
class FirstTasks implements TrialQueue {
    private static final int MAX_GROUP_ROWS = 100;
    private static final double MAX_GROUP_MILLISECONDS = Deadlines.SLICE_MILLISECONDS / 2.0;

    private final WorkQueue queue;

    FirstTasks(WorkQueue queue) {
        this.queue = queue;
    }

    @Override
    public void add(List<Experiment> rows, boolean few) {
        if (few) {
            queue.add(rows.stream()
                    .map(row -> TrialRange.whole(row, true).task(row, Lane.SHORT))
                    .toList());
            return;
        }
        List<QueuedTask> tasks = new ArrayList<>();
        int first = 0;
        double milliseconds = 0;
        for (int next = 0; next < rows.size(); next++) {
            double more = leastMilliseconds(rows.get(next));
            if (next - first == MAX_GROUP_ROWS || (next > first && milliseconds + more > MAX_GROUP_MILLISECONDS)) {
                tasks.add(RowGroupWork.task(rows.subList(first, next)));
                first = next;
                milliseconds = 0;
            }
            milliseconds += more;
        }
        tasks.add(RowGroupWork.task(rows.subList(first, rows.size())));
        queue.add(tasks);
    }

    /** About what its trials take with the cheapest settings. */
    private static double leastMilliseconds(Experiment experiment) {
        return experiment.trials() * (0.003 + experiment.n() * 1e-6);
    }
}
