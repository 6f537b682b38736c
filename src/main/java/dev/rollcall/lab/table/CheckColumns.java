package dev.rollcall.lab.table;

import dev.rollcall.lab.run.Status;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The columns of a table of checks. A check of one n has a worst case, and a check for every n has a bound. */
final class CheckColumns {
    /** A longer fraction says less than its decimal. */
    private static final int LONGEST_FRACTION = 15;

    private CheckColumns() {}

    static List<Column> csv(Layout layout) {
        List<Column> columns = layout.csvLabels("checkId");
        columns.addAll(layout.csvSettings());
        columns.addAll(List.of(
                Column.ofFigure("holds", "/holds"),
                Column.ofFigure("complete", "/complete"),
                new Column("broken", CheckColumns::broken),
                Column.ofFigure("counterexampleN", "/counterexample/n"),
                Column.ofFigure("worstCase", "/worstCase/mean"),
                Column.ofFigure("worstCaseExact", "/worstCase/exact"),
                Column.ofFigure("unbounded", "/worstCase/unbounded"),
                Column.ofFigure("bound", "/bound/mean"),
                Column.ofFigure("boundExact", "/bound/exact"),
                Column.ofFigure("attainedAt", "/bound/attainedAt"),
                Column.ofFigure("outcomes", "/outcomes"),
                Column.ofFigure("states", "/states"),
                Column.ofFigure("summary", "/summary"),
                Column.ofRow("engineVersion", TableRow::engineVersion),
                Column.ofRow("error", TableRow::error)));
        if (layout.has(ResultTable.Part.REPRODUCTION)) {
            columns.add(Column.ofRow("reproduced", TableRow::reproduced));
        }
        return columns;
    }

    static List<Column> printed(Layout layout) {
        List<Column> columns = layout.printedLabels();
        columns.add(new Column("holds", CheckColumns::holds));
        columns.add(new Column("worst case", line -> latency(line.result().path("worstCase"))));
        columns.add(
                new Column("bound for every n", line -> latency(line.result().path("bound"))));
        columns.add(new Column("broken", CheckColumns::broken));
        return columns;
    }

    /** A check has no verdict if it stopped early, or if it never put some property to the test. */
    private static String holds(ParsedRow line) {
        if (line.row().status() != Status.COMPLETED) {
            return Layout.standing(line.row());
        }
        JsonNode holds = line.result().path("holds");
        if (holds.isBoolean()) {
            return Layout.yesOrNo(holds.booleanValue());
        }
        return line.result().path("complete").asBoolean(false) ? "untested" : "incomplete";
    }

    private static @Nullable String broken(ParsedRow line) {
        String names = line.result()
                .path("properties")
                .valueStream()
                .filter(property -> property.hasNonNull("violation"))
                .map(property -> property.path("property").asString())
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? null : names;
    }

    private static @Nullable String latency(JsonNode value) {
        if (!value.hasNonNull("exact")) {
            return value.path("unbounded").asBoolean(false) ? "unbounded" : null;
        }
        String exact = value.path("exact").asString();
        String decimal = String.format(Locale.ROOT, "%.2f", value.path("mean").doubleValue());
        if (exact.length() > LONGEST_FRACTION) {
            return "about " + decimal;
        }
        return exact.contains("/") ? exact + " (" + decimal + ")" : exact;
    }
}
