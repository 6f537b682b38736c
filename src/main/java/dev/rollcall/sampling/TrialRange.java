package dev.rollcall.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.QueuedTask;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trials that one task has yet to run. An empty range stands for the last step, completing the experiment.
 *
 * @param first the first trial
 * @param end the trial after the last
 * @param urgentTurns for how many more turns it goes ahead of older work
 */
record TrialRange(int first, int end, int urgentTurns) {
    /** Enough for a small experiment to finish before it has to queue behind a large one. */
    static final int URGENT_TURNS = 3;

    static String workName(int engineVersion) {
        return "trials-" + engineVersion;
    }

    static TrialRange whole(int trials, boolean urgent) {
        return new TrialRange(1, trials + 1, urgent ? URGENT_TURNS : 0);
    }

    static TrialRange of(QueuedTask task) {
        String[] numbers = task.data().split(" ", -1);
        return new TrialRange(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), Integer.parseInt(numbers[2]));
    }

    QueuedTask task(String experimentId, Lane lane) {
        String data = first + " " + end + " " + urgentTurns;
        return new QueuedTask(workName(Simulation.VERSION), experimentId, data, lane, urgentTurns > 0);
    }

    int size() {
        return end - first;
    }

    /** What is left for the next turn. */
    TrialRange from(int trial) {
        return new TrialRange(trial, end, Math.max(0, urgentTurns - 1));
    }

    /** Even parts, none of them empty. */
    List<TrialRange> split(int wanted) {
        long parts = Math.min(wanted, size());
        return IntStream.range(0, (int) parts)
                .mapToObj(part -> new TrialRange(
                        first + (int) ((long) size() * part / parts),
                        first + (int) (size() * (part + 1L) / parts),
                        urgentTurns))
                .toList();
    }
}
