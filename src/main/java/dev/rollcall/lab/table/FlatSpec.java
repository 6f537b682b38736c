package dev.rollcall.lab.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** A spec as short values by path, without its labels. A typed field's type goes under the field's own path. */
public final class FlatSpec {
    private static final int MAX_VALUE_LENGTH = 200;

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

    /** A script can take megabytes, so a long value is stood in for by its hash. */
    public static JsonNode brief(JsonNode value) {
        String text = value.toString();
        if (text.length() <= MAX_VALUE_LENGTH) {
            return value;
        }
        String hash = DigestUtils.md5Hex(text.getBytes(UTF_8)).substring(0, 12);
        return StringNode.valueOf((value.isArray() ? value.size() + " entries #" : "#") + hash);
    }

    private static void flatten(String path, JsonNode value, Map<String, JsonNode> values) {
        if (value.isObject()) {
            value.forEachEntry((key, part) -> flatten(
                    key.equals(SpecPaths.TYPE) && SpecPaths.isTyped(path) ? path : path + "." + key, part, values));
        } else if (!value.isNull()) {
            values.put(path, brief(value));
        }
    }
}
