package dev.rollcall.lab.table;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.run.Sampled;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Experiments in a table.  */
public final class ExperimentColumns implements Columns {
    @Schema(description = "One experiment in a table.")
    public record ResultRow(
            @Schema(
                    requiredMode = Schema.RequiredMode.REQUIRED,
                    description = "The experiment's id. Null only on the command line, which archives nothing.")
            @Nullable
            String experimentId,

            @JsonUnwrapped TableRow row,
            @JsonUnwrapped Wording wording,

            @JsonUnwrapped Sampled sampled,

            @Schema(
                    description =
                            "Null without `baseline`, if no one row is its baseline, and until both have completed.")
            @Nullable
            Difference difference) {}

    private static final List<Column> FIGURES = List.of(
            new Column("decided", ExperimentColumns::decided),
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
            Column.ofFigure("digest", "/digest"),
            Column.ofRow("engineVersion", Row::engineVersion),
            Column.ofRow("error", Row::error));

    private static final List<String> COSTS = List.of("broadcasts", "signatures");

    @Override
    public Object shown(TableRow line, Wording wording) {
        Row row = line.row();
        return new ResultRow(
                row.id(), line, wording, new Sampled(row.result(), row.partial(), row.warnings()), line.difference());
    }

    @Override
    public String noun() {
        return "experiment";
    }

    /** A program may count on the places of the columns, so those that are added go last. */
    @Override
    public List<Column> csv(Layout layout) {
        List<Column> columns = new ArrayList<>();
        if (!layout.varied().contains("trials")) {
            columns.add(Column.ofRow(
                    "trials",
                    row -> layout.has(Layout.Part.UNFINISHED)
                            ? trials(row)
                            : row.progress().total()));
        }
        columns.addAll(FIGURES);
        if (layout.has(Layout.Part.PRECISION)) {
            columns.add(Column.ofFigure("precisionReached", "/precisionReached"));
        }
        if (layout.has(Layout.Part.DIFFERENCES)) {
            columns.add(Column.ofFigure("difference", "/difference/mean"));
            columns.add(Column.ofFigure("differenceCi95Low", "/difference/ci95/0"));
            columns.add(Column.ofFigure("differenceCi95High", "/difference/ci95/1"));
            columns.add(Column.ofFigure("paired", "/difference/paired"));
            columns.add(Column.ofFigure("baselineId", "/difference/baselineId"));
        }
        if (layout.has(Layout.Part.REPRODUCTION)) {
            columns.add(Column.ofRow("reproduced", Row::reproduced));
        }
        columns.addAll(layout.trailing());
        COSTS.forEach(cost -> columns.add(Column.ofFigure(cost, "/cost/" + cost)));
        columns.addAll(layout.csvSettings());
        if (hasTrialsRun(layout)) {
            columns.add(Column.ofRow("trialsRun", ExperimentColumns::trials));
        }
        return columns;
    }

    @Override
    public List<Column> printed(Layout layout) {
        List<Column> columns = new ArrayList<>();
        if (!layout.varied().contains("trials") || hasTrialsRun(layout)) {
            columns.add(Column.ofRow(hasTrialsRun(layout) ? "trials run" : "trials", ExperimentColumns::trials));
        }
        columns.add(new Column("mean", ExperimentColumns::mean));
        columns.add(new Column("95% interval", line -> interval(line.at("/latency/ci95"))));
        if (layout.has(Layout.Part.DIFFERENCES)) {
            columns.add(new Column("difference", line -> rounded(line.at("/difference/mean"))));
            columns.add(new Column("its 95% interval", line -> interval(line.at("/difference/ci95"))));
            columns.add(Column.ofAnswer("paired", "/difference/paired"));
        }
        columns.add(new Column("bound", line -> brief(line.at("/theory/bound"))));
        columns.add(new Column("verdict", ExperimentColumns::verdict));
        for (String pointer : List.of("/latency/p95", "/latency/max", "/undecided", "/violations")) {
            columns.add(Column.ofFigure(pointer.substring(pointer.lastIndexOf('/') + 1), pointer));
        }
        if (layout.has(Layout.Part.PRECISION)) {
            columns.add(Column.ofAnswer("precision reached", "/precisionReached"));
        }
        if (layout.variesTheCost()) {
            COSTS.forEach(cost -> columns.add(new Column(cost, line -> brief(line.at("/cost/" + cost)))));
        }
        return columns;
    }

    /** Whether the column {@code trials} has the numbers that were asked for, and some row may have run fewer. */
    private static boolean hasTrialsRun(Layout layout) {
        return layout.varied().contains("trials")
                && (layout.has(Layout.Part.PRECISION) || layout.has(Layout.Part.UNFINISHED));
    }

    /** The trials that have run. A row that is still waiting for its first figures has those that are to run. */
    private static long trials(Row row) {
        boolean waiting = !row.status().ended() && row.partial() == null;
        return waiting ? row.progress().total() : row.progress().done();
    }

    private static @Nullable Long decided(ParsedRow line) {
        JsonNode trials = line.at("/trials");
        return trials.isNumber() ? trials.longValue() - line.at("/undecided").longValue() : null;
    }

    private static @Nullable String mean(ParsedRow line) {
        JsonNode mean = line.at("/latency/mean");
        JsonNode atLeast = line.at("/latency/meanAtLeast");
        return !mean.isNumber() && atLeast.isNumber()
                ? ">=" + rounded(Math.floor(100 * atLeast.doubleValue()) / 100)
                : rounded(mean);
    }

    private static @Nullable String interval(JsonNode ends) {
        return ends.isArray() ? rounded(ends.get(0)) + " to " + rounded(ends.get(1)) : null;
    }

    private static @Nullable String brief(JsonNode figure) {
        return figure.isNumber() ? rounded(figure.doubleValue()).replace(".00", "") : null;
    }

    /** A row with no result has its status here. One that departs from its bundle must not read as a match. */
    private static String verdict(ParsedRow line) {
        if (Boolean.FALSE.equals(line.row().reproduced())) {
            return "(not reproduced)";
        }
        return line.row().status() == Status.COMPLETED
                ? line.at("/theory/verdict").asString()
                : Layout.standing(line.row());
    }

    private static @Nullable String rounded(JsonNode figure) {
        return figure.isNumber() ? rounded(figure.doubleValue()) : null;
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
