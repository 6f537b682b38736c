package dev.rollcall.lab.trace;

import dev.rollcall.lab.run.TrialItem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes what {@link TraceJson#write} writes. A trace is never held whole. */
@Schema(name = "Trace", description = "A trial, round by round.")
public record TraceView(
        @Schema(description = "The experiment's id. Null on the command line.") @Nullable
        String experimentId,

        @Schema(description = TrialItem.TRIAL) int trial,
        @Schema(description = "The number of processors.") int n,
        @Schema(description = "The algorithm.") String algorithm,

        @Schema(description = "What was weakened, fixed or set, by its path in the spec, such as `weaken`.")
        Map<String, Object> settings,

        @Schema(description = TrialItem.LATENCY) @Nullable Integer latency,
        @Schema(description = TrialItem.VIOLATIONS) List<String> violations,

        @Schema(description = "What led to each violation. Empty if this node cannot run the trial again.")
        List<Diagnosis.CauseView> causes,

        @Schema(description = "Why it was slow. Null if it was not, or if it breaks a property.") @Nullable
        String whySlow,

        @Schema(description = "Whether it comes from the archive. If not, it was recomputed from the seed.")
        boolean stored,

        @Schema(description = "The rounds that were asked for.")
        List<RoundView> rounds,

        @Schema(description = "Whether the answer reached its size limit before the last of them.")
        boolean truncated,

        @Schema(description = "The first round left out, to pass as `from`. Null unless truncated.") @Nullable
        Integer nextRound,

        @Schema(description = "Says that the trace was cut and how to get the rest. Null unless truncated.") @Nullable
        String note) {}
