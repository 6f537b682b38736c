package dev.rollcall.lab.table;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.statistics.PartialResult;
import dev.rollcall.lab.statistics.Result;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One experiment in the table of a batch or a comparison. Its result and its partial figures are JSON. */
@Schema(description = "One experiment in a table.")
public record ResultRow(
        @Schema(description = "The experiment's id. Null only on the command line, which archives nothing.") @Nullable
        String experimentId,

        @Schema(description = "The experiment's name, or null.") @Nullable
        String name,

        @Schema(
                implementation = Map.class,
                description = "The value that it ran with for each path in `varied`; null where it has no use for one.")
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

        @Schema(
                implementation = PartialResult.class,
                description = "The figures of the trials so far, while it runs or once it is cancelled. Else null.")
        @JsonRawValue
        @Nullable
        String partial,

        @Schema(description = "What is legal in its spec, but probably not what was meant.")
        List<String> warnings,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "The version of the engine that ran all of its trials.")
        int engineVersion,

        @Schema(description = "Null without `baseline`, if no one row is its baseline, and until both have completed.")
        @Nullable
        Difference difference,

        @Schema(
                description =
                        "Whether its digest and figures equal the bundle's. Only in an import, once it has ended.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Boolean reproduced,

        @Schema(description = "Where it departs from the bundle. Given together with `reproduced`.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<String> discrepancies) {

    /** A row that has not been compared with a baseline or a bundle. */
    public ResultRow(
            @Nullable String experimentId,
            @Nullable String name,
            JsonNode parameters,
            Status status,
            Progress progress,
            @Nullable String result,
            @Nullable String partial,
            List<String> warnings,
            @Nullable String error,
            int engineVersion) {
        this(
                experimentId,
                name,
                parameters,
                status,
                progress,
                result,
                partial,
                warnings,
                error,
                engineVersion,
                null,
                null,
                null);
    }

    public ResultRow withDifference(Difference found) {
        return compared(found, reproduced, discrepancies);
    }

    public ResultRow withReproduction(boolean equal, List<String> departures) {
        return compared(difference, equal, departures);
    }

    private ResultRow compared(@Nullable Difference found, @Nullable Boolean equal, @Nullable List<String> departures) {
        return new ResultRow(
                experimentId,
                name,
                parameters,
                status,
                progress,
                result,
                partial,
                warnings,
                error,
                engineVersion,
                found,
                equal,
                departures);
    }
}
