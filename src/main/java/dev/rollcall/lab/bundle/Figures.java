package dev.rollcall.lab.bundle;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Compares what a bundle says with what is so, value by value. An absent value and null are the same. */
final class Figures {
    /**
     * Covers the last bits in which Math.log and its kin may differ between JDKs, and tools that print 15 digits.
     * Whole numbers must be equal.
     */
    private static final double RELATIVE_TOLERANCE = 1e-12;

    private static final int MAX_SHOWN_CHARS = 120;

    /** Room for a histogram with a bar for every round. */
    private static final int MAX_TOKENS = 700_000;

    private static final JsonMapper BOUNDED = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .build();

    private Figures() {}

    /** Reads parts of a bundle. A name given twice is refused: another tool might show the value that was not checked. */
    static ObjectNode read(Map<String, byte[]> parts) {
        ObjectNode object = BOUNDED.createObjectNode();
        parts.forEach((name, json) -> {
            try {
                object.set(name, BOUNDED.readTree(json));
            } catch (JacksonException refusal) {
                String reason = String.valueOf(refusal.getOriginalMessage()).replaceFirst("(?s), from `.*", ")");
                throw new InvalidInputException(TypedText.shorten(name), "cannot be read: " + reason);
            }
        });
        return object;
    }

    /** A sentence for each value that differs. */
    static List<String> differences(String path, JsonNode actual, JsonNode claimed) {
        List<String> found = new ArrayList<>();
        compare(path, actual, claimed, found);
        return found;
    }

    static boolean isAbsent(JsonNode value) {
        return value.isNull() || value.isMissingNode();
    }

    private static void compare(String path, JsonNode actual, JsonNode claimed, List<String> found) {
        if (actual.isObject() && claimed.isObject()) {
            Set<String> names = new LinkedHashSet<>(actual.propertyNames());
            names.addAll(claimed.propertyNames());
            String prefix = path.isEmpty() ? "" : path + ".";
            names.forEach(
                    name -> compare(prefix + TypedText.shorten(name), actual.path(name), claimed.path(name), found));
        } else if (actual.isArray() && claimed.isArray() && actual.size() == claimed.size()) {
            for (int i = 0; i < actual.size(); i++) {
                compare(path + "[" + i + "]", actual.get(i), claimed.get(i), found);
            }
        } else if (!same(actual, claimed)) {
            found.add(path + " is " + shown(actual) + ", and the bundle says " + shown(claimed));
        }
    }

    private static boolean same(JsonNode actual, JsonNode claimed) {
        if (!actual.isNumber() || !claimed.isNumber()) {
            return actual.equals(claimed) || (isAbsent(actual) && isAbsent(claimed));
        }
        double value = actual.numberValue().doubleValue();
        double tolerance = actual.isIntegralNumber() ? 0 : RELATIVE_TOLERANCE * Math.abs(value);
        return Math.abs(value - claimed.numberValue().doubleValue()) <= tolerance;
    }

    private static String shown(JsonNode value) {
        if (value.isArray()) {
            return "a list of " + value.size();
        }
        return isAbsent(value) ? "null" : StringUtils.abbreviate(value.toString(), MAX_SHOWN_CHARS);
    }
}
