package dev.rollcall.lab.table;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a row's latency stands to that of its baseline. */
@Schema(description = "A row's mean latency minus that of its baseline, in rounds.")
public record Difference(
        @Schema(description = "Below 0 if the row is faster. Null if either has an undecided trial.") @Nullable
        Double mean,

        @Schema(
                description =
                        "The two ends of its 95% confidence interval. Null without a mean, or after a single trial.")
        @Nullable
        List<Double> ci95,

        @Schema(
                description =
                        "Whether both have the same seed and trials, so that the interval comes from the differences trial by trial.")
        boolean paired,

        @Schema(description = "The id of the baseline's experiment. Null on the command line.") @Nullable
        String baselineId) {}
