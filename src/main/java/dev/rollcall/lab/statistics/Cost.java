package dev.rollcall.lab.statistics;

import io.swagger.v3.oas.annotations.media.Schema;

/** The {@code cost} of an experiment. */
@Schema(description = "What the well-behaved processors sent: means over all trials, in the rounds that each ran.")
public record Cost(
        @Schema(description = "The messages that they broadcast. Each counts once, however many receive it.")
        double broadcasts,

        @Schema(description = "The signatures that those messages carry, nested ones included.")
        double signatures) {}
