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
import tools.jackson.databind.node.JsonNodeFactory;

/** One experiment in the table of a batch or a comparison. Its result and its partial figures are JSON. */
@Schema(description = "One experiment in a table.")
public record ResultRow(
        @Schema(description = "The experiment's id. Null only on the command line, which archives nothing.") @Nullable
        String experimentId,

        @Schema(description = "The experiment's name, or null.") @Nullable
        String name,

        @Schema(implementation = Map.class, description = PARAMETERS)
        JsonNode parameters,

        @Schema(implementation = Map.class, description = SETTINGS)
        JsonNode settings,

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

        @Schema(description = REPRODUCED) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Boolean reproduced,

        @Schema(description = DISCREPANCIES) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        List<String> discrepancies)
        implements TableRow {

    /** A row that has not been compared with the others, a baseline or a bundle. */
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
                JsonNodeFactory.instance.objectNode(),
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

    @Override
    public @Nullable String id() {
        return experimentId;
    }

    @Override
    public ResultRow withSettings(JsonNode values) {
        return compared(values, difference, reproduced, discrepancies);
    }

    public ResultRow withDifference(Difference found) {
        return compared(settings, found, reproduced, discrepancies);
    }

    public ResultRow withReproduction(boolean equal, List<String> departures) {
        return compared(settings, difference, equal, departures);
    }

    private ResultRow compared(
            JsonNode values, @Nullable Difference found, @Nullable Boolean equal, @Nullable List<String> departures) {
        return new ResultRow(
                experimentId,
                name,
                parameters,
                values,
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
