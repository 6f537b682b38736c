package dev.rollcall.lab.table;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** One check in the table of a batch. Its result is JSON. */
@Schema(description = "One check in a table.")
public record CheckRow(
        @Schema(description = "The check's id. Null only on the command line, which archives nothing.") @Nullable
        String checkId,

        @Schema(description = "The check's name, or null.") @Nullable
        String name,

        @Schema(implementation = Map.class, description = PARAMETERS)
        JsonNode parameters,

        @Schema(implementation = Map.class, description = SETTINGS)
        JsonNode settings,

        @Schema(description = "Where the check stands.") Status status,

        @Schema(description = "An estimate of the work done.")
        Progress progress,

        @Schema(implementation = CheckResult.class, description = "What it found. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "The version of the engine whose rules were checked.")
        int engineVersion,

        @Schema(description = REPRODUCED) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Boolean reproduced,

        @Schema(description = DISCREPANCIES) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        List<String> discrepancies)
        implements TableRow {

    /** A row that has not been compared with the others or with a bundle. */
    public CheckRow(
            @Nullable String checkId,
            @Nullable String name,
            JsonNode parameters,
            Status status,
            Progress progress,
            @Nullable String result,
            @Nullable String error,
            int engineVersion) {
        this(
                checkId,
                name,
                parameters,
                JsonNodeFactory.instance.objectNode(),
                status,
                progress,
                result,
                error,
                engineVersion,
                null,
                null);
    }

    @Override
    public @Nullable String id() {
        return checkId;
    }

    @Override
    public CheckRow withSettings(JsonNode values) {
        return compared(values, reproduced, discrepancies);
    }

    public CheckRow withReproduction(boolean equal, List<String> departures) {
        return compared(settings, equal, departures);
    }

    private CheckRow compared(JsonNode values, @Nullable Boolean equal, @Nullable List<String> departures) {
        return new CheckRow(
                checkId, name, parameters, values, status, progress, result, error, engineVersion, equal, departures);
    }
}
