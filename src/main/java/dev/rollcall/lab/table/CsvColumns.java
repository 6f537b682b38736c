package dev.rollcall.lab.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a table of experiments as CSV: every figure of a completed row, unrounded. */
final class CsvColumns {
    private static final List<Column> FIGURES = List.of(
            Column.ofFigure("decided", "/decided"),
            Column.ofFigure("undecided", "/undecided"),
            Column.ofFigure("violations", "/violations"),
            Column.ofFigure("mean", "/latency/mean"),
            Column.ofFigure("ci95Low", "/latency/ci95/0"),
            Column.ofFigure("ci95High", "/latency/ci95/1"),
            Column.ofFigure("meanAtLeast", "/latency/meanAtLeast"),
            Column.ofFigure("stdDev", "/latency/stdDev"),
            Column.ofFigure("min", "/latency/min"),
            Column.ofFigure("p50", "/latency/p50"),
            Column.ofFigure("p95", "/latency/p95"),
            Column.ofFigure("p99", "/latency/p99"),
            Column.ofFigure("max", "/latency/max"),
            Column.ofFigure("bound", "/theory/bound"),
            Column.ofFigure("verdict", "/theory/verdict"),
            Column.ofFigure("digest", "/digest"));

    private CsvColumns() {}

    static List<Column> of(Layout layout) {
        List<Column> columns = layout.csvLabels("experimentId");
        if (!layout.varied().contains("trials")) {
            columns.add(Column.ofRow("trials", row -> row.progress().total()));
        }
        columns.addAll(FIGURES);
        columns.add(Column.ofRow("engineVersion", TableRow::engineVersion));
        columns.add(Column.ofRow("error", TableRow::error));
        if (layout.has(ResultTable.Part.PRECISION)) {
            columns.add(Column.ofFigure("precisionReached", "/precisionReached"));
        }
        if (layout.has(ResultTable.Part.DIFFERENCES)) {
            columns.add(Column.ofDifference("difference", Difference::mean));
            columns.add(Column.ofDifference("differenceCi95Low", difference -> end(difference, 0)));
            columns.add(Column.ofDifference("differenceCi95High", difference -> end(difference, 1)));
            columns.add(Column.ofDifference("paired", Difference::paired));
            columns.add(Column.ofDifference("baselineId", Difference::baselineId));
        }
        if (layout.has(ResultTable.Part.REPRODUCTION)) {
            columns.add(Column.ofRow("reproduced", TableRow::reproduced));
        }
        return columns;
    }

    /** These come after all others, since a program may count on the places of those. */
    static List<Column> last(Layout layout) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofFigure("broadcasts", "/cost/broadcasts"));
        columns.add(Column.ofFigure("signatures", "/cost/signatures"));
        columns.addAll(layout.csvSettings());
        return columns;
    }

    private static @Nullable Double end(Difference difference, int index) {
        List<Double> interval = difference.ci95();
        return interval == null ? null : interval.get(index);
    }
}
