package dev.rollcall.lab.table;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A row in its table, with what follows from the other rows. */
public record TableRow(
        @JsonUnwrapped Row row,

        @Schema(implementation = Map.class, description = "As `parameters`, for each path in `shown`.")
        JsonNode settings,

        @JsonIgnore @Nullable Difference difference) {

    /** In a table that shows no settings and has no baseline. */
    public TableRow(Row row) {
        this(row, JsonNodeFactory.instance.objectNode(), null);
    }
}
