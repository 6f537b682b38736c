package dev.rollcall.cli;

import dev.rollcall.lab.output.Cells;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.JsonNode;

/** Names a row in a message: {@code Row 2 (n=7, adversary=random)}. */
final class RowLabel {
    private static final int MAX_VALUE_CHARS = 60;

    private RowLabel() {}

    static String of(int number, JsonNode parameters) {
        StringJoiner values = new StringJoiner(", ", " (", ")").setEmptyValue("");
        parameters.forEachEntry((path, value) -> {
            if (!value.isNull()) {
                values.add(path + "=" + StringUtils.abbreviate(Cells.inWords(value), MAX_VALUE_CHARS));
            }
        });
        return "Row " + number + values;
    }
}
