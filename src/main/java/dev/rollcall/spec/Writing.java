package dev.rollcall.spec;

import dev.rollcall.input.Names;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Makes the leaves of one written spec. Equal values share a node, since a script repeats a few of them many times. */
final class Writing {
    private static final int MAX_SHARED = 20_000;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Map<Object, JsonNode> shared = new HashMap<>();

    JsonNode single(Object value) {
        JsonNode node = shared.get(value);
        if (node == null) {
            node = nodeOf(value);
            if (shared.size() < MAX_SHARED) {
                shared.put(value, node);
            }
        }
        return node;
    }

    private static JsonNode nodeOf(Object value) {
        if (value instanceof Integer whole) {
            return NODES.numberNode(whole.intValue());
        } else if (value instanceof Double decimal) {
            return NODES.numberNode(decimal.doubleValue());
        } else if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        }
        return NODES.stringNode(value instanceof Enum<?> constant ? Names.of(constant) : value.toString());
    }
}
