package dev.rollcall.lab.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The fields with which the view of an experiment or a check ends: when it ran, on what, and why it failed. */
public record Course(
        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When it started to run, or null.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended, or null.") @Nullable
        Instant finishedAt,

        @Schema(description = "The version of the engine that ran all of it.")
        int engineVersion,

        @Schema(description = Course.REPRODUCED) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Boolean reproduced) {

    public static final String REPRODUCED =
            "Whether its figures equal the bundle's. Only in an import, once it has completed or failed.";

    /** Of a run that no bundle has made a claim about. */
    public Course(
            @Nullable String error,
            Instant createdAt,
            @Nullable Instant startedAt,
            @Nullable Instant finishedAt,
            int engineVersion) {
        this(error, createdAt, startedAt, finishedAt, engineVersion, null);
    }
}
