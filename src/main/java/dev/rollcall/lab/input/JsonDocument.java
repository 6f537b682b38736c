package dev.rollcall.lab.input;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses JSON as it is typed by hand: with comments, trailing commas, single quotes and unquoted names. */
final class JsonDocument {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final TreeBuilder tree;

    private JsonDocument(JsonParser parser, TreeBuilder tree) {
        this.tree = tree;
        this.parser = parser;
    }

    static JsonNode parse(String text, TreeBuilder tree) {
        try (JsonParser parser = LENIENT.createParser(ObjectReadContext.empty(), text)) {
            try {
                parser.nextToken();
                JsonNode document = new JsonDocument(parser, tree).value(0);
                if (parser.nextToken() != null) {
                    throw malformed(parser, "more follows the end of the document; send one at a time");
                }
                return document;
            } catch (JacksonException refusal) {
                throw malformed(parser, plain(String.valueOf(refusal.getOriginalMessage())));
            }
        }
    }

    private JsonNode value(int depth) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            ObjectNode object = tree.object(depth);
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                tree.put(object, name, value(depth + 1));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            ArrayNode array = tree.array(depth);
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(value(depth + 1));
            }
            return array;
        }
        if (token == null || !token.isScalarValue()) {
            throw malformed(parser, "a value is missing");
        }
        return token == JsonToken.VALUE_STRING ? tree.text(parser.getString()) : tree.literal(parser.getString());
    }

    private static InvalidInputException malformed(JsonParser parser, String reason) {
        TokenStreamLocation at = parser.currentLocation();
        String path = path(parser.streamReadContext());
        String near = path.isEmpty() ? "" : ", near " + path;
        return new InvalidInputException(
                InputFault.BODY,
                "is not valid JSON at line " + at.getLineNr() + ", before column " + at.getColumnNr() + near + ": "
                        + reason);
    }

    private static String path(TokenStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String above = path(context.getParent());
        if (context.inArray()) {
            return above + "[" + context.getCurrentIndex() + "]";
        }
        String name = context.currentName();
        return name == null ? above : (above.isEmpty() ? "" : above + ".") + TypedText.shorten(name);
    }

    /** Cuts off the parser's remarks on its own settings, which mean nothing to a client. */
    private static String plain(String message) {
        return message.replaceFirst(
                "(?s)( \\((start marker|for \\w+ starting) at|, from `|: enable `| \\(JSON String, ).*", "");
    }
}
