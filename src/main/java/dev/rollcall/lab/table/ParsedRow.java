package dev.rollcall.lab.table;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** A row with its figures parsed. A table reads every figure from the row's JSON, so the two cannot disagree. */
record ParsedRow(TableRow row, JsonNode result, JsonNode partial) {
    static ParsedRow of(TableRow row) {
        return new ParsedRow(row, tree(row.result()), tree(row.partial()));
    }

    /** A figure of the result, or else of the trials so far. */
    JsonNode latest(String pointer) {
        return (row.result() == null ? partial : result).at(pointer);
    }

    private static JsonNode tree(@Nullable String json) {
        return json == null ? MissingNode.getInstance() : JsonMapper.shared().readTree(json);
    }
}
