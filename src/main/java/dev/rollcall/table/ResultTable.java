package dev.rollcall.table;

import dev.rollcall.platform.output.Csv;
import dev.rollcall.platform.output.TextTable;
import dev.rollcall.platform.queue.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** Writes experiments side by side: in full as CSV, or in brief for a terminal. Every figure is read from the JSON. */
public record ResultTable(List<String> varied, Iterable<ResultRow> rows) {
    private static final List<Figure> FIGURES = List.of(
            new Figure("decided", "/decided"),
            new Figure("undecided", "/undecided"),
            new Figure("violations", "/violations"),
            new Figure("mean", "/latency/mean"),
            new Figure("ci95Low", "/latency/ci95/0"),
            new Figure("ci95High", "/latency/ci95/1"),
            new Figure("meanAtLeast", "/latency/meanAtLeast"),
            new Figure("stdDev", "/latency/stdDev"),
            new Figure("min", "/latency/min"),
            new Figure("p50", "/latency/p50"),
            new Figure("p95", "/latency/p95"),
            new Figure("p99", "/latency/p99"),
            new Figure("max", "/latency/max"),
            new Figure("bound", "/theory/bound"),
            new Figure("verdict", "/theory/verdict"),
            new Figure("digest", "/digest"));

    private record Figure(String header, String pointer) {}

    private record Line(ResultRow row, JsonNode result) {
        static Line of(ResultRow row) {
            String json = row.result();
            return new Line(
                    row,
                    json == null
                            ? MissingNode.getInstance()
                            : JsonMapper.shared().readTree(json));
        }
    }

    private record Column(String header, Function<Line, @Nullable Object> cell) {}

    public void writeCsv(OutputStream out) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("experimentId", line -> line.row.experimentId()));
        addUnlessVaried(columns, new Column("name", line -> line.row.name()));
        addParameters(columns);
        columns.add(new Column("status", line -> line.row.status()));
        addUnlessVaried(
                columns, new Column("trials", line -> line.row.progress().total()));
        FIGURES.forEach(
                figure -> columns.add(new Column(figure.header, line -> plain(line.result.at(figure.pointer)))));
        columns.add(new Column("engineVersion", line -> line.row.engineVersion()));
        columns.add(new Column("error", line -> line.row.error()));
        try (Csv csv = new Csv(out, columns.stream().map(Column::header).toList())) {
            for (ResultRow row : rows) {
                Line line = Line.of(row);
                csv.row(columns.stream().map(column -> column.cell.apply(line)).toList());
            }
        }
    }

    /** With {@code named}, each row starts with its experiment's name. */
    public void writeText(OutputStream out, boolean named) throws IOException {
        List<Column> columns = new ArrayList<>();
        if (named) {
            addUnlessVaried(columns, new Column("name", line -> line.row.name()));
        }
        addParameters(columns);
        addUnlessVaried(
                columns, new Column("trials", line -> line.row.progress().total()));
        columns.add(new Column("mean", ResultTable::mean));
        columns.add(new Column("95% interval", ResultTable::interval));
        columns.add(new Column("bound", line -> bound(line.result.at("/theory/bound"))));
        columns.add(new Column("verdict", ResultTable::verdict));
        for (String pointer : List.of("/latency/p95", "/latency/max", "/undecided", "/violations")) {
            String header = pointer.substring(pointer.lastIndexOf('/') + 1);
            columns.add(new Column(header, line -> plain(line.result.at(pointer))));
        }
        columns.add(new Column("experiment", line -> line.row.experimentId()));
        TextTable table = new TextTable(columns.stream().map(Column::header).toList());
        for (ResultRow row : rows) {
            Line line = Line.of(row);
            table.row(columns.stream()
                    .map(column -> Objects.toString(column.cell.apply(line), "-"))
                    .toList());
        }
        table.writeTo(out);
    }

    private void addParameters(List<Column> columns) {
        varied.forEach(path ->
                columns.add(new Column(path, line -> plain(line.row.parameters().path(path)))));
    }

    private void addUnlessVaried(List<Column> columns, Column column) {
        if (!varied.contains(column.header)) {
            columns.add(column);
        }
    }

    private static @Nullable Object plain(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        return value.isNumber() ? value.numberValue() : value.isString() ? value.asString() : value.toString();
    }

    private static @Nullable String mean(Line line) {
        JsonNode mean = line.result.at("/latency/mean");
        JsonNode atLeast = line.result.at("/latency/meanAtLeast");
        if (mean.isNumber()) {
            return rounded(mean.doubleValue());
        }
        return atLeast.isNumber() ? ">=" + rounded(Math.floor(100 * atLeast.doubleValue()) / 100) : null;
    }

    private static @Nullable String interval(Line line) {
        JsonNode ends = line.result.at("/latency/ci95");
        return ends.isArray()
                ? rounded(ends.get(0).doubleValue()) + " to "
                        + rounded(ends.get(1).doubleValue())
                : null;
    }

    private static @Nullable String bound(JsonNode bound) {
        return bound.isNumber() ? rounded(bound.doubleValue()).replace(".00", "") : null;
    }

    /** A row with no result has its status here. */
    private static String verdict(Line line) {
        ResultRow row = line.row;
        if (row.status() == Status.COMPLETED) {
            return line.result.at("/theory/verdict").asString();
        }
        long percent = 100 * row.progress().done() / row.progress().total();
        return "(" + row.status() + (row.status() == Status.RUNNING ? " " + percent + "%)" : ")");
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
