package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.run.Status;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The columns of a table of experiments as text or LaTeX: the main figures, rounded. An unfinished row has those so far. */
final class PrintedColumns {
    private PrintedColumns() {}

    static List<Column> of(Layout layout) {
        List<Column> columns = layout.printedLabels();
        if (!layout.varied().contains("trials")) {
            columns.add(Column.ofRow("trials", PrintedColumns::trials));
        } else if (layout.has(ResultTable.Part.PRECISION)) {
            columns.add(Column.ofRow("trials run", PrintedColumns::trials));
        }
        columns.add(new Column("mean", PrintedColumns::mean));
        columns.add(new Column("95% interval", line -> interval(line.latest("/latency/ci95"))));
        if (layout.has(ResultTable.Part.DIFFERENCES)) {
            columns.add(
                    Column.ofDifference("difference", found -> found.mean() == null ? null : rounded(found.mean())));
            columns.add(Column.ofDifference("its 95% interval", found -> interval(found.ci95())));
            columns.add(Column.ofDifference("paired", found -> Layout.yesOrNo(found.paired())));
        }
        columns.add(new Column("bound", line -> brief(line.result().at("/theory/bound"))));
        columns.add(new Column("verdict", PrintedColumns::verdict));
        for (String pointer : List.of("/latency/p95", "/latency/max", "/undecided", "/violations")) {
            String header = pointer.substring(pointer.lastIndexOf('/') + 1);
            columns.add(new Column(header, line -> Csv.cell(line.latest(pointer))));
        }
        if (layout.has(ResultTable.Part.PRECISION)) {
            columns.add(new Column("precision reached", line -> {
                JsonNode reached = line.result().path("precisionReached");
                return reached.isBoolean() ? Layout.yesOrNo(reached.booleanValue()) : null;
            }));
        }
        if (layout.has(ResultTable.Part.COST)) {
            for (String cost : List.of("broadcasts", "signatures")) {
                columns.add(new Column(
                        cost, line -> brief(line.result().path("cost").path(cost))));
            }
        }
        return columns;
    }

    /** The trials that the figures beside it cover. */
    private static long trials(TableRow row) {
        return row.partial() == null ? row.progress().total() : row.progress().done();
    }

    private static @Nullable String mean(ParsedRow line) {
        JsonNode mean = line.latest("/latency/mean");
        JsonNode atLeast = line.latest("/latency/meanAtLeast");
        if (mean.isNumber()) {
            return rounded(mean.doubleValue());
        }
        return atLeast.isNumber() ? ">=" + rounded(Math.floor(100 * atLeast.doubleValue()) / 100) : null;
    }

    private static @Nullable String interval(JsonNode ends) {
        return ends.isArray()
                ? interval(List.of(ends.get(0).doubleValue(), ends.get(1).doubleValue()))
                : null;
    }

    private static @Nullable String interval(@Nullable List<Double> ends) {
        return ends == null ? null : rounded(ends.get(0)) + " to " + rounded(ends.get(1));
    }

    private static @Nullable String brief(JsonNode figure) {
        return figure.isNumber() ? rounded(figure.doubleValue()).replace(".00", "") : null;
    }

    /** A row with no result has its status here. */
    private static String verdict(ParsedRow line) {
        return line.row().status() == Status.COMPLETED
                ? line.result().at("/theory/verdict").asString()
                : Layout.standing(line.row());
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
