package dev.rollcall.lab.trace;

import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.run.TrialItem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One trial in full, as the API shows it. */
@Schema(name = "Trial", description = "How one trial ended.")
public record TrialView(
        @Schema(description = TrialItem.TRIAL) int trial,
        @Schema(description = TrialItem.LATENCY) @Nullable Integer latency,
        @Schema(description = TrialItem.VIOLATIONS) List<String> violations,

        @Schema(description = "Where and how each of them broke.")
        List<ViolationView> violationDetails,

        @Schema(description = "The processors that have an output, grouped by how they ended.")
        List<OutputView> outputs) {

    public static TrialView of(int trial, TrialResult result) {
        return new TrialView(
                trial,
                TrialItem.latency(result),
                TrialItem.violations(result),
                result.violations().stream().map(ViolationView::of).toList(),
                result.outputs().stream().map(OutputView::of).toList());
    }
}
