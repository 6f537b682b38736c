package dev.rollcall.lab.batch;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.terms.SpecTerms;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The terms on which the rows of a table ran: what a reader must know beside the values that were varied.
 *
 * @param parts the columns that the specs call for
 */
public record Terms(
        @Schema(
                description =
                        "One for each path in `unequal`, with the setting that would make the rows equal. Absent in lists.")
        List<String> warnings,

        @Schema(
                description =
                        "The settings of the model that differ between rows although nobody varied them. Absent in lists.")
        List<String> unequal,

        @Schema(
                description = "The paths of the rows' `settings`: those in `unequal`, and whatever was weakened, fixed"
                        + " or set, unless it is in `varied`. Absent in lists.")
        List<String> shown,

        @JsonIgnore Set<Layout.Part> parts) {

    /** A row's value for each of the shown paths, out of its spec. */
    public JsonNode settingsIn(SpecTerms settings) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        shown.forEach(path -> values.set(
                path,
                settings.at(path).isMissingNode() ? NullNode.getInstance() : Cells.withFractions(settings.at(path))));
        return values;
    }
}
