package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.Spec;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The {@code partial} figures of an experiment that has not completed. */
@Schema(description = "The trials that are stored so far. They carry no verdict and no digest.")
public record PartialResult(
        @Schema(description = "How many trials are stored.") long trials,

        @Schema(description = "Those that reached maxRounds.")
        long undecided,

        @Schema(description = "Those that broke a property.")
        long violations,

        @Schema(description = "The round in which the last processor of a trial output.")
        Latency latency) {

    /** Null if the summary has no trial. */
    public static @Nullable PartialResult of(Summary summary, Spec spec) {
        return summary.trials() == 0
                ? null
                : new PartialResult(
                        summary.trials(), summary.undecided(), summary.violations(), Latency.of(summary, spec));
    }
}
