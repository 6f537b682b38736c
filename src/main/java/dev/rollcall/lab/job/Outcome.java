package dev.rollcall.lab.job;

import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an experiment or a check ended.
 *
 * @param result JSON; null unless it completed
 * @param finding whether it completed, and did not come out clean
 * @param violations how many trials broke a property. A check has one trial to show, its counterexample
 * @param firstViolating the first such trial, or null
 * @param latencies where {@link Runner#latencies} finds those of its trials; empty unless they were kept
 */
public record Outcome(
        Status status,
        Progress progress,
        @Nullable String result,
        @Nullable String error,
        boolean finding,
        long violations,
        @Nullable Integer firstViolating,
        List<Integer> latencies) {

    public static Outcome failed(Progress progress, String error) {
        return new Outcome(Status.FAILED, progress, null, error, false, 0, null, List.of());
    }

    public static Outcome cancelled(Progress progress) {
        return new Outcome(Status.CANCELLED, progress, null, null, false, 0, null, List.of());
    }
}
