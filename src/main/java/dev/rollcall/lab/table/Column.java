package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One column of a table of results. A cell is a number, anything else as its text, or null for none. */
public record Column(String header, Function<ParsedRow, @Nullable Object> cell) {
    public static Column ofRow(String header, Function<Row, @Nullable Object> cell) {
        return new Column(header, line -> cell.apply(line.row()));
    }

    /** A truth value, as yes or no. */
    static Column ofAnswer(String header, String pointer) {
        return new Column(
                header,
                line -> line.at(pointer).isBoolean()
                        ? Layout.yesOrNo(line.at(pointer).booleanValue())
                        : null);
    }

    /** A figure, unrounded. */
    static Column ofFigure(String header, String pointer) {
        return new Column(header, line -> Csv.cell(line.at(pointer)));
    }

    /** One column for each path, out of a row's parameters or settings. */
    static List<Column> ofPaths(
            List<String> paths, Function<ParsedRow, JsonNode> values, Function<JsonNode, @Nullable Object> cell) {
        return paths.stream()
                .map(path ->
                        new Column(path, line -> cell.apply(values.apply(line).path(path))))
                .toList();
    }
}
