package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A spec as short values by path, without its labels. A typed field's type goes under the field's own path. */
public final class FlatSpec {
    private FlatSpec() {}

    public static Map<String, JsonNode> of(JsonNode spec) {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        spec.forEachEntry((field, value) -> {
            if (!Labels.FIELDS.contains(field)) {
                flatten(field, value, values);
            }
        });
        return values;
    }

    private static void flatten(String path, JsonNode value, Map<String, JsonNode> values) {
        if (value.isObject()) {
            value.forEachEntry((key, part) -> flatten(
                    key.equals(SpecPaths.TYPE) && SpecPaths.isTyped(path) ? path : path + "." + key, part, values));
        } else if (!value.isNull()) {
            values.put(path, Cells.brief(value));
        }
    }
}
