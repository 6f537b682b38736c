package dev.rollcall.lab.output;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import org.apache.commons.codec.digest.DigestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** How numbers and the values of settings read in a table. */
public final class Cells {
    /** Beyond this many zeros, a power of ten is easier to read. */
    private static final int MOST_ZEROS = 12;

    static final String TYPE = "type";

    /** A decimal that is written with more characters than this was hardly typed that way. */
    private static final int LONGEST_DECIMAL = 15;

    private static final int LARGEST_DENOMINATOR = 10_000;

    private static final int LONGEST_VALUE = 200;

    private Cells() {}

    /** A script can take megabytes, so a long value is stood in for by its hash. */
    public static JsonNode brief(JsonNode value) {
        return brief(value, LONGEST_VALUE);
    }

    public static JsonNode brief(JsonNode value, int mostChars) {
        String text = value.toString();
        if (text.length() <= mostChars) {
            return value;
        }
        String hash = DigestUtils.md5Hex(text).substring(0, 12);
        return StringNode.valueOf((value.isArray() ? value.size() + " entries #" : "#") + hash);
    }

    /** A value with {@code "1/3"} for each 0.3333333333333333 in it. Read again, the fraction gives the very same double. */
    public static JsonNode withFractions(JsonNode value) {
        if (value.isObject()) {
            ObjectNode parts = JsonNodeFactory.instance.objectNode();
            value.forEachEntry((name, part) -> parts.set(name, withFractions(part)));
            return parts;
        }
        if (value.isDouble() && value.toString().length() > LONGEST_DECIMAL) {
            for (int denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
                long numerator = Math.round(value.doubleValue() * denominator);
                if (numerator % denominator != 0 && (double) numerator / denominator == value.doubleValue()) {
                    return StringNode.valueOf(numerator + "/" + denominator);
                }
            }
        }
        return value;
    }

    /** As in JSON, but 0.0001 and not 1.0E-4. */
    static String number(Number number) {
        String text = number.toString();
        if (!text.contains("E")) {
            return text;
        }
        BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
        return Math.abs(exact.precision() - exact.scale()) > MOST_ZEROS ? text : exact.toPlainString();
    }

    /** A setting for people to read: {@code omission (probability 0.25)}, or {@code none} for an empty list. */
    public static String inWords(JsonNode value) {
        if (value.isArray()) {
            return value.isEmpty()
                    ? "none"
                    : value.valueStream().map(Cells::part).collect(joining(", "));
        }
        if (value.isObject()) {
            String settings = value.propertyStream()
                    .filter(setting -> !setting.getKey().equals(TYPE))
                    .map(setting -> setting.getKey() + " " + part(setting.getValue()))
                    .collect(joining(", "));
            if (!value.has(TYPE)) {
                return settings.isEmpty() ? PrintedTable.NONE : settings;
            }
            return inWords(value.get(TYPE)) + (settings.isEmpty() ? "" : " (" + settings + ")");
        }
        if (value.isNull() || value.isMissingNode()) {
            return PrintedTable.NONE;
        }
        JsonNode plain = withFractions(value);
        return plain.isNumber() ? number(plain.numberValue()) : plain.asString();
    }

    /** Inside another value, brackets show where one with commas ends. */
    private static String part(JsonNode value) {
        String words = inWords(value);
        return value.isContainer() || words.contains(",")
                ? "[" + (value.isContainer() && value.isEmpty() ? "" : words) + "]"
                : words;
    }
}
