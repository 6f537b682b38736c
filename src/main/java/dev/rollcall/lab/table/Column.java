package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One column of a table of results. A cell is a number, anything else as its text, or null for none. */
record Column(String header, Function<ParsedRow, @Nullable Object> cell) {
    static Column ofRow(String header, Function<TableRow, @Nullable Object> cell) {
        return new Column(header, line -> cell.apply(line.row()));
    }

    static Column ofDifference(String header, Function<Difference, @Nullable Object> cell) {
        return ofRow(header, row -> row.difference() == null ? null : cell.apply(row.difference()));
    }

    /** A figure of the result, unrounded. */
    static Column ofFigure(String header, String pointer) {
        return new Column(header, line -> Csv.cell(line.result().at(pointer)));
    }

    /** One column for each path, out of a row's parameters or settings. */
    static List<Column> ofPaths(
            List<String> paths, Function<TableRow, JsonNode> values, Function<JsonNode, @Nullable Object> cell) {
        return paths.stream()
                .map(path -> ofRow(path, row -> cell.apply(values.apply(row).path(path))))
                .toList();
    }
}
