package dev.rollcall.lab.run;

import io.swagger.v3.oas.annotations.media.Schema;

/** How much of some work is in the archive. */
@Schema(description = "How far the work has come. Experiments and batches count trials.")
public record Progress(
        @Schema(description = "What is finished and stored.")
        long done,

        @Schema(description = "What there is to do in all.") long total) {}
