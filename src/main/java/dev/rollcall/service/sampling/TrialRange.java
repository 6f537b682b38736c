package dev.rollcall.service.sampling;

import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trials that one task has yet to run. An empty range stands for the last step, completing the experiment.
 *
 * @param first the first trial
 * @param end the trial after the last
 * @param urgentSlices for how many more time slices it counts as new, and may go ahead of older work
 */
record TrialRange(int first, int end, int urgentSlices) {
    /** Enough for a small experiment to finish before it has to queue behind a large one. */
    private static final int URGENT_SLICES = 3;

    static TrialRange whole(Experiment experiment, boolean urgent) {
        return new TrialRange(1, experiment.trials() + 1, urgent ? URGENT_SLICES : 0);
    }

    static TrialRange of(QueuedTask task) {
        List<Integer> numbers = task.words().stream().map(Integer::valueOf).toList();
        return new TrialRange(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    /** Only a little work goes first: many rows, or slices of any length, would stall all else. */
    QueuedTask task(Experiment experiment, Lane lane) {
        String name = TrialWork.NAME + PluginSuffix.of(experiment.plugins());
        String data = first + " " + end + " " + urgentSlices;
        boolean urgent = urgentSlices > 0 && lane == Lane.SHORT && experiment.batchId() == null;
        return new QueuedTask(name, experiment.id(), experiment.batchId(), data, lane, urgent);
    }

    int size() {
        return end - first;
    }

    long sliceMilliseconds() {
        return urgentSlices == URGENT_SLICES ? Deadlines.FIRST_SLICE_MILLISECONDS : Deadlines.SLICE_MILLISECONDS;
    }

    /** What is left for the next slice. */
    TrialRange from(int trial) {
        return new TrialRange(trial, end, Math.max(0, urgentSlices - 1));
    }

    /** The trials between two looks of a stopping rule. A look cuts a slice short, so it uses up no urgency. */
    TrialRange between(int look, int nextLook) {
        return new TrialRange(look + 1, nextLook + 1, urgentSlices);
    }

    /** Even parts, none of them empty. */
    List<QueuedTask> tasks(int wanted, Experiment experiment, Lane lane) {
        long parts = Math.min(wanted, size());
        return IntStream.range(0, (int) parts)
                .mapToObj(part -> new TrialRange(
                                first + (int) ((long) size() * part / parts),
                                first + (int) (size() * (part + 1L) / parts),
                                urgentSlices)
                        .task(experiment, lane))
                .toList();
    }
}
