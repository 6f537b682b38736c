package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One column of a table of results. A cell is a number, anything else as its text, or null for none. */
record Column(String header, Function<ParsedRow, @Nullable Object> cell) {
    static Column ofRow(String header, Function<ResultRow, @Nullable Object> cell) {
        return new Column(header, line -> cell.apply(line.row()));
    }

    static Column ofDifference(String header, Function<Difference, @Nullable Object> cell) {
        return ofRow(header, row -> row.difference() == null ? null : cell.apply(row.difference()));
    }

    static List<Column> ofParameters(List<String> paths) {
        return paths.stream()
                .map(path -> ofRow(path, row -> Csv.cell(row.parameters().path(path))))
                .toList();
    }
}
