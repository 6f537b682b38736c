package dev.rollcall.lab.input;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The one way from the bytes of a request to a tree. The content shows whether it is JSON or YAML. */
public final class Documents {
    public static final int MAX_BYTES = 8 << 20;

    private Documents() {}

    /**
     * Reads an object. Nodes of the tree may be shared, so treat it as read-only, and read it through {@link Field}.
     *
     * @param declared the charset that the sender named, if any
     * @throws InvalidInputException if the bytes are not one object within the limits
     */
    public static JsonNode read(byte[] bytes, @Nullable Charset declared) {
        if (bytes.length > MAX_BYTES) {
            throw tooManyBytes();
        }
        Compression.refuseIfPacked(bytes);
        String text = Pasting.undo(Encodings.decode(bytes, declared));
        JsonNode document = parse(text);
        if (document.isNull()) {
            throw new InvalidInputException(
                    InputFault.BODY, "is empty; send a JSON or YAML object, such as {\"n\": 7}");
        }
        if (!document.isObject()) {
            String found = document.isArray() ? "a list" : TypedText.quote(document.asString());
            throw new InvalidInputException(
                    InputFault.BODY, "must be a JSON or YAML object, such as {\"n\": 7}, not " + found);
        }
        return document;
    }

    /** Reads JSON that the service wrote itself. Filling in defaults may have taken it past a request's limits. */
    public static JsonNode readStored(String json) {
        return JsonDocument.parse(json, new TreeBuilder(false));
    }

    public static InvalidInputException tooManyBytes() {
        return InvalidInputException.tooLarge("is larger than " + MAX_BYTES + " bytes (" + (MAX_BYTES >> 20) + " MiB)");
    }

    private static JsonNode parse(String text) {
        int start = afterComments(text, 0);
        if (!text.startsWith("{", start)) {
            return YamlDocument.parse(text);
        }
        try {
            return JsonDocument.parse(text, new TreeBuilder(true));
        } catch (InvalidInputException asJson) {
            // {n: 7, adversary: silent} is YAML. Broken JSON gets no second try: YAML would make something of it.
            int firstName = afterComments(text, start + 1);
            if (asJson.isTooLarge() || firstName == text.length() || !Character.isLetter(text.charAt(firstName))) {
                throw asJson;
            }
            return YamlDocument.parse(text);
        }
    }

    private static int afterComments(String text, int from) {
        int at = from;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? text.length() : end + 2;
            } else if (text.startsWith("#", at) || text.startsWith("//", at)) {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else {
                break;
            }
        }
        return at;
    }
}
