package dev.rollcall.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Finds the fields in which some specs differ. A typed field's type goes under the field's own path, as in a batch. */
final class Differences {
    private static final int MAX_VALUE_LENGTH = 200;

    private final Map<String, Map<String, JsonNode>> fieldsById = new LinkedHashMap<>();

    void add(String id, JsonNode spec) {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : spec.properties()) {
            if (!field.getKey().equals("name") && !field.getKey().equals("tags")) {
                flatten(field.getKey(), field.getValue(), fields);
            }
        }
        fieldsById.put(id, fields);
    }

    List<String> paths() {
        return fieldsById.values().stream()
                .flatMap(fields -> fields.keySet().stream())
                .distinct()
                .filter(this::differs)
                .toList();
    }

    /** One spec's values, with null where it has no such field. */
    JsonNode values(String id, List<String> paths) {
        Map<String, JsonNode> fields = Objects.requireNonNull(fieldsById.get(id));
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        paths.forEach(path -> values.set(path, fields.get(path)));
        return values;
    }

    private boolean differs(String path) {
        return fieldsById.values().stream()
                        .map(fields -> fields.get(path))
                        .distinct()
                        .count()
                > 1;
    }

    private static void flatten(String path, JsonNode value, Map<String, JsonNode> fields) {
        if (value.isObject()) {
            value.forEachEntry((key, part) -> flatten(key.equals("type") ? path : path + "." + key, part, fields));
        } else if (!value.isNull()) {
            fields.put(path, brief(value));
        }
    }

    /** A script can take megabytes, so a long value is stood in for by its hash. */
    private static JsonNode brief(JsonNode value) {
        String text = value.toString();
        if (text.length() <= MAX_VALUE_LENGTH) {
            return value;
        }
        String hash = DigestUtils.md5DigestAsHex(text.getBytes(UTF_8)).substring(0, 12);
        return StringNode.valueOf((value.isArray() ? value.size() + " entries #" : "#") + hash);
    }
}
