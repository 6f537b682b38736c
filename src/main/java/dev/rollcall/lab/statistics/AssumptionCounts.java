package dev.rollcall.lab.statistics;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The part of a result that only the deterministic algorithms have. */
@Schema(
        description =
                "In how many trials each assumption of the deterministic algorithms held, in the rounds that ran.")
public record AssumptionCounts(
        @Schema(description = "Trials in which the impersonated were a minority of the online in every round.")
        long minority,

        @Schema(description = "Trials in which whoever was impersonated stayed impersonated.")
        long growing,

        @Schema(description = "Trials in which the online set never changed.")
        long constantParticipation,

        @Schema(description = "Trials in which some conciliator ran under the deterministic-conciliation assumption.")
        long conciliation,

        @Schema(description = "The most processors that were ever impersonated in one trial.")
        int everImpersonated,

        @Schema(
                description =
                        "The round from which the online set stays, in the trial where that is latest. Null if the spec lets it change for ever.")
        @Nullable
        Integer stabilizationRound,

        @Schema(
                description =
                        "The rounds from stabilization to the last output. Null without stabilization, or with undecided trials.")
        @Nullable
        Wait latencyAfterStabilization) {

    @Schema(
            name = "LatencyAfterStabilization",
            description = "A trial's latency minus its stabilization round, or 0 if it ended before that round.")
    public record Wait(
            @Schema(description = "The mean over all trials.")
            double mean,

            @Schema(description = "The shortest.") int min,
            @Schema(description = "The longest.") int max) {}
}
