package dev.rollcall.lab.table;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A row with its figures parsed. A table reads every figure from the row's JSON, so the two cannot disagree.
 *
 * @param figures its result with any {@code difference} from its baseline, or else the figures of its trials so far
 */
public record ParsedRow(Row row, JsonNode settings, JsonNode figures) {
    static ParsedRow of(TableRow line, boolean withPartial) {
        Row row = line.row();
        String json = row.result() == null && withPartial ? row.partial() : row.result();
        ObjectNode figures = JsonMapper.shared().readValue(json == null ? "{}" : json, ObjectNode.class);
        figures.set("difference", JsonMapper.shared().valueToTree(line.difference()));
        return new ParsedRow(row, line.settings(), figures);
    }

    JsonNode at(String pointer) {
        return figures.at(pointer);
    }
}
