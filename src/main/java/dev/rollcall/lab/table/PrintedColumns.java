package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.run.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The columns of a table of results as text or LaTeX: the main figures, rounded. An unfinished row has those so far. */
final class PrintedColumns {
    private PrintedColumns() {}

    static List<Column> of(List<String> varied, Set<ResultTable.Part> parts) {
        List<Column> columns = new ArrayList<>();
        if (parts.contains(ResultTable.Part.NAMES) && !varied.contains("name")) {
            columns.add(Column.ofRow("name", ResultRow::name));
        }
        columns.addAll(Column.ofParameters(varied));
        if (!varied.contains("trials")) {
            columns.add(Column.ofRow("trials", PrintedColumns::trials));
        } else if (parts.contains(ResultTable.Part.PRECISION)) {
            columns.add(Column.ofRow("trials run", PrintedColumns::trials));
        }
        columns.add(new Column("mean", PrintedColumns::mean));
        columns.add(new Column("95% interval", line -> interval(line.latest("/latency/ci95"))));
        if (parts.contains(ResultTable.Part.DIFFERENCES)) {
            columns.add(
                    Column.ofDifference("difference", found -> found.mean() == null ? null : rounded(found.mean())));
            columns.add(Column.ofDifference("its 95% interval", found -> interval(found.ci95())));
            columns.add(Column.ofDifference("paired", found -> yesOrNo(found.paired())));
        }
        columns.add(new Column("bound", line -> bound(line.result().at("/theory/bound"))));
        columns.add(new Column("verdict", PrintedColumns::verdict));
        for (String pointer : List.of("/latency/p95", "/latency/max", "/undecided", "/violations")) {
            String header = pointer.substring(pointer.lastIndexOf('/') + 1);
            columns.add(new Column(header, line -> Csv.cell(line.latest(pointer))));
        }
        if (parts.contains(ResultTable.Part.PRECISION)) {
            columns.add(new Column("precision reached", line -> {
                JsonNode reached = line.result().path("precisionReached");
                return reached.isBoolean() ? yesOrNo(reached.booleanValue()) : null;
            }));
        }
        if (parts.contains(ResultTable.Part.REPRODUCTION)) {
            columns.add(Column.ofRow("reproduced", row -> row.reproduced() == null ? null : yesOrNo(row.reproduced())));
        }
        return columns;
    }

    /** The trials that the figures beside it cover. */
    private static long trials(ResultRow row) {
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

    private static @Nullable String bound(JsonNode bound) {
        return bound.isNumber() ? rounded(bound.doubleValue()).replace(".00", "") : null;
    }

    /** A row with no result has its status here. */
    private static String verdict(ParsedRow line) {
        ResultRow row = line.row();
        if (row.status() == Status.COMPLETED) {
            return line.result().at("/theory/verdict").asString();
        }
        long percent = 100 * row.progress().done() / row.progress().total();
        return "(" + row.status() + (row.status() == Status.RUNNING ? " " + percent + "%)" : ")");
    }

    private static String yesOrNo(boolean truth) {
        return truth ? "yes" : "no";
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
