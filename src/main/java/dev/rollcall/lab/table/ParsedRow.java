package dev.rollcall.lab.table;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * A row with its figures parsed. A table reads every figure from the row's JSON, so the two cannot disagree.
 *
 * @param figures its result, or else the figures of its trials so far
 */
public record ParsedRow(
        Row row, JsonNode settings, @Nullable Difference difference, JsonNode figures) {
    static ParsedRow of(TableRow line, boolean withPartial) {
        Row row = line.row();
        String json = row.result() == null && withPartial ? row.partial() : row.result();
        JsonNode figures =
                json == null ? MissingNode.getInstance() : JsonMapper.shared().readTree(json);
        return new ParsedRow(row, line.settings(), line.difference(), figures);
    }

    JsonNode at(String pointer) {
        return figures.at(pointer);
    }
}
