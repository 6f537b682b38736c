package dev.rollcall.lab.input;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The one way from the bytes of a request to a tree. The content shows whether it is JSON or YAML. */
public final class Documents {
    public static final int MAX_BYTES = 8 << 20;

    /** JSON as it is typed by hand. */
    private static final JsonMapper JSON = JsonMapper.builder()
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
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private static final String COMMENTS = "(?s:\\s|/\\*.*?\\*/|(?:#|//)[^\\r\\n]*+)*+";
    private static final Pattern BRACE = Pattern.compile(COMMENTS + "\\{");
    private static final Pattern BRACE_AND_LETTER = Pattern.compile(COMMENTS + "\\{" + COMMENTS + "\\p{L}");

    /** What Jackson adds about its own settings, which means nothing to a client. */
    private static final Pattern REMARKS = Pattern.compile(
            "(?s)( \\((start marker|for \\w+ starting) at|: enable `| \\(JSON String, ).*|, from `[^`]*`");

    private Documents() {}

    /**
     * Reads an object. Nodes of the tree may be shared, so treat it as read-only, and read it through {@link Field}.
     *
     * @param declared the charset that the sender named, if any
     * @throws InvalidInputException if the bytes are not one object within the limits
     */
    public static JsonNode read(byte[] bytes, @Nullable Charset declared) {
        requireWithinLimit(bytes.length);
        StringWriter text = new StringWriter(bytes.length);
        Uncheck.run(() -> Encodings.decode(new ByteArrayInputStream(bytes), declared, text));
        JsonNode document = parse(Pasting.undo(text.toString()), () -> new LimitedNodes(true));
        if (document.isNull()) {
            throw refusal("is empty; send a JSON or YAML object, such as {\"n\": 7}");
        }
        if (!document.isObject()) {
            String found = document.isArray() ? "a list" : TypedText.quote(document.asString());
            throw refusal("must be a JSON or YAML object, such as {\"n\": 7}, not " + found);
        }
        LimitedNodes ofAllTyped = new LimitedNodes(true);
        return LimitedNodes.requireSmall(AsTyped.resolve(document, typed -> parse(typed, () -> ofAllTyped)));
    }

    /** Reads JSON that the service wrote itself. Filling in defaults may have taken it past a request's limits. */
    public static JsonNode readStored(String json) {
        return json(json, new LimitedNodes(false));
    }

    /** Throws {@link InvalidInputException} if no request may have this many bytes. */
    public static void requireWithinLimit(long bytes) {
        if (bytes > MAX_BYTES) {
            throw InvalidInputException.tooLarge(
                    "is larger than " + MAX_BYTES + " bytes (" + (MAX_BYTES >> 20) + " MiB)");
        }
    }

    static InvalidInputException refusal(String message) {
        return new InvalidInputException(InputFault.BODY, message);
    }

    private static JsonNode parse(String text, Supplier<LimitedNodes> nodes) {
        if (BRACE.matcher(text).lookingAt()) {
            try {
                return LimitedNodes.requireSmall(json(text, nodes.get()));
            } catch (InvalidInputException asJson) {
                // {n: 7, adversary: silent} is YAML. Broken JSON gets no second try: YAML would make something of it.
                if (asJson.isTooLarge() || !BRACE_AND_LETTER.matcher(text).lookingAt()) {
                    throw asJson;
                }
            }
        }
        return LimitedNodes.requireSmall(YamlDocument.parse(text, nodes.get()));
    }

    private static JsonNode json(String text, LimitedNodes nodes) {
        try (JsonParser parser = JSON.createParser(text)) {
            try {
                JsonNode tree = JSON.reader(nodes.readingFrom(parser)).readTree(parser);
                if (parser.nextToken() != null) {
                    throw notJson(parser, "more follows the end of the document; send one at a time");
                }
                return tree;
            } catch (JacksonException | NumberFormatException fault) {
                LimitedNodes.requireShallow(parser.streamReadContext().getNestingDepth() - 1);
                String reason =
                        fault instanceof JacksonException own ? own.getOriginalMessage() : "a number is too large";
                throw notJson(parser, REMARKS.matcher(reason).replaceFirst(""));
            }
        }
    }

    private static InvalidInputException notJson(JsonParser parser, String reason) {
        var at = parser.currentLocation();
        String pointer = parser.streamReadContext().pathAsPointer().toString();
        String path =
                pointer.replaceAll("/(\\d+)", "[$1]").replaceFirst("^/", "").replace('/', '.');
        return refusal("is not valid JSON at line " + at.getLineNr() + ", before column " + at.getColumnNr()
                + (path.isEmpty() ? "" : ", near " + TypedText.shorten(path)) + ": " + reason);
    }
}
