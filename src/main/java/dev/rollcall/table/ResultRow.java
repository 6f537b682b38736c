package dev.rollcall.table;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.statistics.Result;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One experiment in the table of a batch or a comparison. */
@Schema(description = "One experiment in a table.")
public record ResultRow(
        @Schema(description = "The experiment's id.") String experimentId,

        @Schema(description = "The experiment's name, or null.") @Nullable
        String name,

        @Schema(implementation = Map.class, description = "Its value for each path in `varied`.")
        JsonNode parameters,

        @Schema(description = "Where the experiment stands.")
        Status status,

        @Schema(description = "How many of its trials are in the archive.")
        Progress progress,

        @Schema(
                implementation = Result.class,
                description = "The statistics of all trials. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "The version of the engine that ran all of its trials.")
        int engineVersion) {}
