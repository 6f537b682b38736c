package dev.rollcall.lab.output;

import static java.util.stream.Collectors.joining;

import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.JsonNode;

/** Names a row of a batch by its parameters, in the words of its table. What it has no use for is left out. */
public final class RowLabel {
    private static final int MAX_VALUE_CHARS = 60;

    private RowLabel() {}

    /** For the middle of a sentence: {@code n = 7, adversary = random}. Empty if nothing is varied. */
    public static String of(JsonNode parameters) {
        return values(parameters, " = ");
    }

    /** For the start of a line: {@code Row 2 (n=7, adversary=random)}. */
    public static String of(int number, JsonNode parameters) {
        String values = values(parameters, "=");
        return "Row " + number + (values.isEmpty() ? "" : " (" + values + ")");
    }

    private static String values(JsonNode parameters, String equals) {
        return parameters
                .propertyStream()
                .filter(parameter -> !parameter.getValue().isNull())
                .map(parameter -> parameter.getKey()
                        + equals
                        + StringUtils.abbreviate(Cells.inWords(parameter.getValue()), MAX_VALUE_CHARS))
                .collect(joining(", "));
    }
}
