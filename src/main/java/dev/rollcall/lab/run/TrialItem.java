package dev.rollcall.lab.run;

import dev.rollcall.core.engine.TrialResult;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trial as lists show it. */
@Schema(description = "What the archive keeps of every trial.")
public record TrialItem(
        @Schema(description = TRIAL) int trial,
        @Schema(description = LATENCY) @Nullable Integer latency,
        @Schema(description = VIOLATIONS) List<String> violations) {
    public static final String TRIAL = "The trial's number, from 1.";
    public static final String LATENCY =
            "The round in which the last processor output, or null if the trial is undecided.";
    public static final String VIOLATIONS = "The properties that the trial broke.";

    public static TrialItem of(int trial, TrialResult result) {
        return new TrialItem(trial, latency(result), violations(result));
    }

    public static @Nullable Integer latency(TrialResult result) {
        return result.latency().isPresent() ? result.latency().getAsInt() : null;
    }

    public static List<String> violations(TrialResult result) {
        var violations = result.violations();
        return violations.isEmpty()
                ? List.of()
                : violations.stream().map(each -> each.broken().toString()).toList();
    }
}
