package dev.rollcall.cli.work;

import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an experiment or a check ended.
 *
 * @param result JSON; null unless it completed
 * @param finding whether it completed, and did not come out clean
 * @param firstViolating the first trial that broke a property, or null
 * @param latencies where {@link TrialRunner#latencies} finds those of its trials; empty unless they were kept
 */
public record Outcome(
        Status status,
        Progress progress,
        @Nullable String result,
        @Nullable String error,
        boolean finding,
        @Nullable Integer firstViolating,
        List<Integer> latencies) {

    static Outcome failed(Progress progress, String error) {
        return new Outcome(Status.FAILED, progress, null, error, false, null, List.of());
    }

    static Outcome cancelled(Progress progress) {
        return new Outcome(Status.CANCELLED, progress, null, null, false, null, List.of());
    }
}
