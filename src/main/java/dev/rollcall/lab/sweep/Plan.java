package dev.rollcall.lab.sweep;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that is needed to run a batch, whether its rows come from a sweep or are given one by one.
 *
 * @param <R> a row: an experiment or a check, with its parameters
 */
public interface Plan<R> {
    @Schema(name = "SkippedRow", description = "A combination that `skipInvalid` left out.")
    record Skipped(
            @Schema(implementation = Map.class, description = "Its value for each path in `varied`.")
            JsonNode parameters,

            @Schema(description = "Why it cannot run.") String reason) {}

    @Nullable
    String name();

    List<String> tags();

    @Nullable
    String notes();

    /** The paths of the rows' parameters. */
    List<String> varied();

    int size();

    /** The rows in order. They may be made as they are walked. */
    Iterable<R> rows();

    default List<Skipped> skipped() {
        return List.of();
    }

    /** A request that gives the same rows when it is posted, or null if they did not come from one. */
    @Nullable
    ObjectNode request();
}
