package dev.rollcall.lab.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;
import tools.jackson.databind.node.ValueNode;

/** Makes the nodes of one document, JSON or YAML, and holds it to the limits that bound its memory. */
@SuppressWarnings("serial")
final class LimitedNodes extends JsonNodeFactory {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_VALUES = 2_200_000;
    private static final int MAX_CONTAINERS = 300_000;
    private static final int MAX_TEXTS = 700_000;
    private static final int MAX_FIELDS = 100;
    private static final int MAX_SHARED = 20_000;
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final Pattern FRACTION = Pattern.compile("(0|[1-9]\\d{0,17})\\.\\d{1,30}");

    /** Scripts repeat a few messages many times. */
    private final Map<String, StringNode> sharedTexts = new HashMap<>();

    private final Map<String, ValueNode> sharedLiterals = new HashMap<>();
    private final boolean isRequest;
    private @Nullable JsonParser source;
    private int texts;
    private int containers;
    private int namesAndValues;
    private int characters;

    /** What is no request may have any number of nodes. */
    LimitedNodes(boolean isRequest) {
        this.isRequest = isRequest;
    }

    /** Takes the spelling of each further decimal from this parser. */
    LimitedNodes readingFrom(JsonParser parser) {
        source = parser;
        return this;
    }

    @Override
    public ObjectNode objectNode() {
        countContainer();
        // Sized for a script, which is many short objects and lists.
        return new ObjectNode(instance, new LinkedHashMap<>(8)) {
            /** A repeated name is kept, with a space added, and {@link Fields} reports it as a second spelling. */
            @Override
            public @Nullable JsonNode replace(String name, JsonNode value) {
                if (size() == MAX_FIELDS) {
                    throw Documents.refusal("has an object with more than " + MAX_FIELDS + " fields");
                }
                return super.replace(has(name) ? name + " " : name, value);
            }
        };
    }

    @Override
    public ArrayNode arrayNode() {
        countContainer();
        return instance.arrayNode(1);
    }

    @Override
    public StringNode stringNode(String text) {
        return shared(sharedTexts, text, instance::stringNode);
    }

    @Override
    public ValueNode numberNode(BigDecimal number) {
        return literal(source == null ? number.toString() : source.getString());
    }

    /** An unquoted value. It stays text unless it prints as it was typed, so that a name like 007 is kept. */
    ValueNode literal(String text) {
        if (WHOLE.matcher(text).matches()) {
            long whole = Long.parseLong(text);
            return whole == (int) whole ? numberNode((int) whole) : numberNode(whole);
        }
        if (FRACTION.matcher(text).matches() && new BigDecimal(text).toString().equals(text)) {
            return shared(sharedLiterals, text, typed -> instance.numberNode(new BigDecimal(typed)));
        }
        return switch (text) {
            case "~", "null", "Null", "NULL" -> nullNode();
            case "true", "false" -> booleanNode(text.equals("true"));
            default -> stringNode(text);
        };
    }

    /** Refuses a list or an object that lies inside so many others. */
    static void requireShallow(int depth) {
        if (depth >= MAX_DEPTH) {
            throw Documents.refusal("is nested more than " + MAX_DEPTH + " levels deep");
        }
    }

    /** Refuses a finished tree that is too large once its aliases are written out. */
    static JsonNode requireSmall(JsonNode tree) {
        new LimitedNodes(true).count(tree, 0);
        return tree;
    }

    private void count(JsonNode node, int depth) {
        namesAndValues += node.isObject() ? 1 + node.size() : 1;
        characters += node.isString() ? node.stringValue().length() : 0;
        require(namesAndValues, MAX_VALUES, "names and values");
        require(characters, Documents.MAX_BYTES, "characters once its aliases are written out");
        if (node.isContainer()) {
            requireShallow(depth);
            countContainer();
            node.forEach(child -> count(child, depth + 1));
        }
    }

    private void countContainer() {
        require(++containers, MAX_CONTAINERS, "lists and objects");
    }

    private <N> N shared(Map<String, N> made, String text, Function<String, N> maker) {
        N node = made.get(text);
        if (node != null) {
            return node;
        }
        require(++texts, MAX_TEXTS, "texts that are not common repeats");
        return made.size() < MAX_SHARED ? made.computeIfAbsent(text, maker) : maker.apply(text);
    }

    private void require(int count, int most, String things) {
        if (isRequest && count > most) {
            throw InvalidInputException.tooLarge("has more than " + most + " " + things);
        }
    }
}
