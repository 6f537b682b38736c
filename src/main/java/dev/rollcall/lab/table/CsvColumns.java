package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a table of results as CSV: every figure of a completed row, unrounded. */
final class CsvColumns {
    private static final List<Column> FIGURES = List.of(
            figure("decided", "/decided"),
            figure("undecided", "/undecided"),
            figure("violations", "/violations"),
            figure("mean", "/latency/mean"),
            figure("ci95Low", "/latency/ci95/0"),
            figure("ci95High", "/latency/ci95/1"),
            figure("meanAtLeast", "/latency/meanAtLeast"),
            figure("stdDev", "/latency/stdDev"),
            figure("min", "/latency/min"),
            figure("p50", "/latency/p50"),
            figure("p95", "/latency/p95"),
            figure("p99", "/latency/p99"),
            figure("max", "/latency/max"),
            figure("bound", "/theory/bound"),
            figure("verdict", "/theory/verdict"),
            figure("digest", "/digest"));

    private CsvColumns() {}

    static List<Column> of(List<String> varied, Set<ResultTable.Part> parts) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofRow("experimentId", ResultRow::experimentId));
        if (!varied.contains("name")) {
            columns.add(Column.ofRow("name", ResultRow::name));
        }
        columns.addAll(Column.ofParameters(varied));
        columns.add(Column.ofRow("status", ResultRow::status));
        if (!varied.contains("trials")) {
            columns.add(Column.ofRow("trials", row -> row.progress().total()));
        }
        columns.addAll(FIGURES);
        columns.add(Column.ofRow("engineVersion", ResultRow::engineVersion));
        columns.add(Column.ofRow("error", ResultRow::error));
        if (parts.contains(ResultTable.Part.PRECISION)) {
            columns.add(figure("precisionReached", "/precisionReached"));
        }
        if (parts.contains(ResultTable.Part.DIFFERENCES)) {
            columns.add(Column.ofDifference("difference", Difference::mean));
            columns.add(Column.ofDifference("differenceCi95Low", difference -> end(difference, 0)));
            columns.add(Column.ofDifference("differenceCi95High", difference -> end(difference, 1)));
            columns.add(Column.ofDifference("paired", Difference::paired));
            columns.add(Column.ofDifference("baselineId", Difference::baselineId));
        }
        if (parts.contains(ResultTable.Part.REPRODUCTION)) {
            columns.add(Column.ofRow("reproduced", ResultRow::reproduced));
        }
        return columns;
    }

    private static Column figure(String header, String pointer) {
        return new Column(header, line -> Csv.cell(line.result().at(pointer)));
    }

    private static @Nullable Double end(Difference difference, int index) {
        List<Double> interval = difference.ci95();
        return interval == null ? null : interval.get(index);
    }
}
