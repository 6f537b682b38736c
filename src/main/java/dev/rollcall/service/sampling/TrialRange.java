package dev.rollcall.service.sampling;

import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trials that one task has yet to run. An empty range stands for the last step, completing the experiment.
 *
 * @param first the first trial
 * @param end the trial after the last
 * @param urgentSlices for how many more time slices it goes ahead of older work
 */
record TrialRange(int first, int end, int urgentSlices) {
    /** Enough for a small experiment to finish before it has to queue behind a large one. */
    private static final int URGENT_SLICES = 3;

    static TrialRange whole(Experiment experiment, boolean urgent) {
        return new TrialRange(1, experiment.trials() + 1, urgent ? URGENT_SLICES : 0);
    }

    static TrialRange of(QueuedTask task) {
        String[] numbers = task.data().split(" ", -1);
        return new TrialRange(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), Integer.parseInt(numbers[2]));
    }

    QueuedTask task(Experiment experiment, Lane lane) {
        String data = first + " " + end + " " + urgentSlices;
        return new QueuedTask(TaskNames.of(experiment), experiment.id(), data, lane, urgentSlices > 0);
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
