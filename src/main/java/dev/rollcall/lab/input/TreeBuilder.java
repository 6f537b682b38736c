package dev.rollcall.lab.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Makes the nodes of one document, JSON or YAML, and counts them against the limits that bound its memory. */
final class TreeBuilder {
    static final int MAX_DEPTH = 16;
    static final int MAX_VALUES = 2_200_000;
    static final int MAX_CONTAINERS = 300_000;
    static final int MAX_TEXTS = 700_000;
    static final int MAX_FIELDS = 100;

    private static final int MAX_SHARED = 20_000;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final Pattern FRACTION = Pattern.compile("(0|[1-9]\\d{0,17})\\.\\d{1,30}");

    /** Scripts repeat a few messages many times. */
    private final Map<String, JsonNode> sharedTexts = new HashMap<>();

    private final Map<String, JsonNode> sharedLiterals = new HashMap<>();
    private final boolean bounded;
    private int values;
    private int containers;
    private int texts;
    private long chars;

    TreeBuilder(boolean bounded) {
        this.bounded = bounded;
    }

    ObjectNode object(int depth) {
        container(depth);
        // Sized for a script, which is many short objects and lists.
        return new ObjectNode(NODES, new LinkedHashMap<>(8));
    }

    ArrayNode array(int depth) {
        container(depth);
        return NODES.arrayNode(1);
    }

    JsonNode text(String text) {
        count(text.length());
        return shared(sharedTexts, text, NODES::stringNode);
    }

    /** An unquoted value. It stays text unless it prints as it was typed, so that a name like 007 is kept. */
    JsonNode literal(String text) {
        count(text.length());
        return shared(sharedLiterals, text, TreeBuilder::literalNode);
    }

    /** Counts a node that a YAML alias uses again, as if it had been written out. */
    void repeat(JsonNode node, int depth) {
        if (node.isContainer()) {
            container(depth);
            node.forEach(child -> repeat(child, depth + 1));
        } else {
            count(node.isString() ? node.stringValue().length() : 0);
        }
    }

    /**
     * Adds a field. A repeated name is kept, with a space added: {@link Fields} reads that as a second spelling, and
     * reports it together with the document's other faults.
     */
    void put(ObjectNode object, String name, JsonNode value) {
        String sharedName = text(name).stringValue();
        if (object.size() == MAX_FIELDS) {
            throw new InvalidInputException(InputFault.BODY, "has an object with more than " + MAX_FIELDS + " fields");
        }
        object.set(object.has(name) ? name + " " : sharedName, value);
    }

    private JsonNode shared(Map<String, JsonNode> made, String text, Function<String, JsonNode> maker) {
        JsonNode node = made.get(text);
        if (node != null) {
            return node;
        }
        node = maker.apply(text);
        if (made.size() < MAX_SHARED) {
            made.put(text, node);
        }
        if (bounded && !node.isIntegralNumber() && ++texts > MAX_TEXTS) {
            throw InvalidInputException.tooLarge("has more than " + MAX_TEXTS + " texts that are not common repeats");
        }
        return node;
    }

    private static JsonNode literalNode(String text) {
        if (WHOLE.matcher(text).matches()) {
            long whole = Long.parseLong(text);
            return whole == (int) whole ? NODES.numberNode((int) whole) : NODES.numberNode(whole);
        }
        if (FRACTION.matcher(text).matches() && new BigDecimal(text).toString().equals(text)) {
            return NODES.numberNode(new BigDecimal(text));
        }
        return switch (text) {
            case "~", "null", "Null", "NULL" -> NODES.nullNode();
            case "true" -> NODES.booleanNode(true);
            case "false" -> NODES.booleanNode(false);
            default -> NODES.stringNode(text);
        };
    }

    private void container(int depth) {
        count(0);
        if (depth >= MAX_DEPTH) {
            throw new InvalidInputException(InputFault.BODY, "is nested more than " + MAX_DEPTH + " levels deep");
        }
        if (bounded && ++containers > MAX_CONTAINERS) {
            throw InvalidInputException.tooLarge("has more than " + MAX_CONTAINERS + " lists and objects");
        }
    }

    private void count(int textLength) {
        if (!bounded) {
            return;
        }
        chars += textLength;
        if (++values > MAX_VALUES) {
            throw InvalidInputException.tooLarge("has more than " + MAX_VALUES + " names and values");
        }
        if (chars > Documents.MAX_BYTES) {
            throw InvalidInputException.tooLarge(
                    "has more than " + Documents.MAX_BYTES + " characters once its aliases are written out");
        }
    }
}
