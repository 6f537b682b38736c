package dev.rollcall.lab.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads {@code {"$typed": TEXT}}, in which a form hands on what was typed into one box. Under {@code vary} and for
 * {@code tags} the text is a list with commas between its entries, and anywhere else it is one value.
 */
final class AsTyped {
    private static final String KEY = "$typed";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** In all the lists of one request: five times the rows of the largest batch. */
    private static final int MOST_ENTRIES = 100_000;

    /** Matches at a comma that may group thousands, or be the decimal comma of a lone share. */
    private static final Pattern IN_A_NUMBER =
            Pattern.compile("(?<=(?<![\\w./])[1-9]\\d{0,2}),\\d{3}(?!\\d)|(?<=^0),\\d+$");

    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d),\\d+");

    private final Function<String, JsonNode> parser;
    private final InputFaults faults = new InputFaults();
    private int entryCount;

    private AsTyped(Function<String, JsonNode> parser) {
        this.parser = parser;
    }

    /** Puts what each such text means in its place. The parser reads one value of JSON or YAML. */
    static JsonNode resolve(JsonNode document, Function<String, JsonNode> parser) {
        AsTyped typed = new AsTyped(parser);
        typed.resolveWithin(document, "");
        typed.faults.throwIfAny();
        return document;
    }

    private void resolveWithin(JsonNode node, String path) {
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            if (node.get(index).isObject()) {
                resolveWithin(node.get(index), path + "[" + index + "]");
            }
        }
        for (String name : List.copyOf(node.propertyNames())) {
            JsonNode child = node.get(name);
            String place = path.isEmpty() ? name : path + "." + name;
            if (child.size() == 1 && child.path(KEY).isString()) {
                ((ObjectNode) node)
                        .set(name, read(TypedText.strip(child.get(KEY).stringValue()), name, place));
            } else {
                resolveWithin(child, place);
            }
        }
    }

    private JsonNode read(String text, String name, String place) {
        boolean varied = TypedText.key(place).startsWith("vary.");
        if (!varied && !TypedText.key(name).equals("tags")) {
            return value(text, place);
        }
        ArrayNode list = NODES.arrayNode();
        for (String entry : entries(text, varied, place)) {
            list.add(varied || entry.startsWith("\"") ? value(entry, place) : NODES.stringNode(entry));
        }
        return list;
    }

    /** What has no parts and no quotes stays text, which its field then reads as strictly as any other. */
    private JsonNode value(String text, String place) {
        if (text.isEmpty() || "[{\"".indexOf(text.charAt(0)) < 0) {
            return text.equals("null") ? NODES.nullNode() : NODES.stringNode(text);
        }
        try {
            return parser.apply(text);
        } catch (InvalidInputException refused) {
            if (refused.isTooLarge()) {
                throw refused;
            }
            faults.add(
                    place, TypedText.quote(text) + " " + refused.faults().get(0).message());
            return NODES.nullNode();
        }
    }

    /** Cuts at each comma that is outside quotes and, in a list of values, outside brackets. */
    private List<String> entries(String text, boolean values, String place) {
        // Where other commas have a space after them, one between two digits was not meant to part values.
        Matcher doubtful = (text.contains(", ") ? BETWEEN_DIGITS : IN_A_NUMBER)
                .matcher(text)
                .useTransparentBounds(true)
                .useAnchoringBounds(false);
        List<String> entries = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quoted) {
                quoted = next != '"';
                at += next == '\\' ? 1 : 0;
            } else if (next == ',' && depth == 0) {
                if (values && doubtful.region(at, text.length()).lookingAt()) {
                    faults.add(
                            place,
                            TypedText.quote(text.substring(start, doubtful.end()))
                                    + " could be one number or two; put a space after each comma between values,"
                                    + " and no comma in a number");
                }
                if (++entryCount > MOST_ENTRIES) {
                    throw InvalidInputException.tooLarge("has more than " + MOST_ENTRIES + " entries in typed lists");
                }
                entries.add(text.substring(start, at));
                start = at + 1;
            } else if (at == start && Character.isWhitespace(next)) {
                start++;
            } else if (next == '"') {
                quoted = at == start || depth > 0;
            } else if (values) {
                depth += next == '[' || next == '{' ? 1 : next == ']' || next == '}' ? -1 : 0;
            }
        }
        entries.add(text.substring(start));
        return entries.stream()
                .map(TypedText::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}
