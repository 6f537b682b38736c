package dev.rollcall.lab.table;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rollcall.lab.run.Course;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * An experiment or a check as a row of a table, before it is set beside the others.
 *
 * @param id null on the command line, which archives nothing
 * @param result JSON; null until it has completed
 * @param partial JSON; the figures so far of an experiment that has no result
 * @param discrepancies where it departs from the bundle that it came from; null unless it has been held against one
 */
public record Row(
        @JsonIgnore @Nullable String id,

        @Schema(description = "Its name, or null.") @Nullable
        String name,

        @Schema(
                implementation = Map.class,
                description = "The value that it ran with for each path in `varied`; null where it has no use for one.")
        JsonNode parameters,

        @Schema(description = "Where it stands.") Status status,

        @Schema(description = "How many of its trials are in the archive, or an estimate of a check's work done.")
        Progress progress,

        @JsonIgnore @Nullable String result,
        @JsonIgnore @Nullable String partial,
        @JsonIgnore List<String> warnings,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "The version of the engine that ran all of it.")
        int engineVersion,

        @Schema(description = "Where it departs from the bundle. Given together with `reproduced`.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<String> discrepancies) {

    @Schema(description = Course.REPRODUCED)
    @JsonProperty
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public @Nullable Boolean reproduced() {
        return discrepancies == null ? null : discrepancies.isEmpty();
    }

    public Row withParameters(JsonNode values) {
        return new Row(
                id, name, values, status, progress, result, partial, warnings, error, engineVersion, discrepancies);
    }
}
