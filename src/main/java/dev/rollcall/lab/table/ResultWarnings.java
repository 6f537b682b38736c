package dev.rollcall.lab.table;

import dev.rollcall.lab.output.RowLabel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The warnings in the results of a table. Each is said once, with the rows that it is about. */
final class ResultWarnings {
    /** The parameters of the first row with some warning, and how many more rows have it. */
    private record Rows(JsonNode first, int more) {}

    private final Map<String, Rows> rows = new LinkedHashMap<>();

    void add(ParsedRow line) {
        for (JsonNode warning : line.at("/warnings")) {
            rows.merge(
                    warning.asString(),
                    new Rows(line.row().parameters(), 0),
                    (before, next) -> new Rows(before.first(), before.more() + 1));
        }
    }

    List<String> sentences() {
        return rows.entrySet().stream()
                .map(warning -> where(warning.getValue()) + warning.getKey())
                .toList();
    }

    private static String where(Rows about) {
        String first = RowLabel.of(about.first());
        String others = about.more() == 0 ? "" : ", and " + about.more() + " more";
        return first.isEmpty() ? "" : "in the row " + first + others + ": ";
    }
}
