package dev.rollcall.lab.output;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import tools.jackson.databind.JsonNode;

/** How numbers and the values of settings read in a table. */
public final class Cells {
    /** Beyond this many zeros, a power of ten is easier to read. */
    private static final int MOST_ZEROS = 12;

    static final String TYPE = "type";

    private Cells() {}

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
        return value.isNumber() ? number(value.numberValue()) : value.asString();
    }

    /** Inside another value, brackets show where one with commas ends. */
    private static String part(JsonNode value) {
        String words = inWords(value);
        return value.isContainer() || words.contains(",")
                ? "[" + (value.isContainer() && value.isEmpty() ? "" : words) + "]"
                : words;
    }
}
