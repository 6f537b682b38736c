package dev.rollcall.lab.table;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks in a table. A check of one n has a worst case, and a check for every n has a bound. */
public final class CheckColumns implements Columns {
    /** A longer fraction says less than its decimal. */
    private static final int LONGEST_FRACTION = 15;

    @Schema(description = "One check in a table.")
    public record CheckRow(
            @Schema(
                    requiredMode = Schema.RequiredMode.REQUIRED,
                    description = "The check's id. Null only on the command line, which archives nothing.")
            @Nullable
            String checkId,

            @JsonUnwrapped TableRow row,
            @JsonUnwrapped Wording wording,

            @Schema(implementation = CheckResult.class, description = "What it found. Null until it has completed.")
            @JsonRawValue
            @Nullable
            String result) {}

    @Override
    public Object shown(TableRow line, Wording wording) {
        return new CheckRow(line.row().id(), line, wording, line.row().result());
    }

    @Override
    public String noun() {
        return "check";
    }

    @Override
    public List<Column> csv(Layout layout) {
        List<Column> columns = new ArrayList<>(layout.csvSettings());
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
                Column.ofRow("engineVersion", Row::engineVersion),
                Column.ofRow("error", Row::error)));
        if (layout.has(Layout.Part.REPRODUCTION)) {
            columns.add(Column.ofRow("reproduced", Row::reproduced));
        }
        columns.add(new Column("boundFound", CheckColumns::boundFound));
        if (layout.has(Layout.Part.RESILIENCE)) {
            columns.add(Column.ofFigure("resilience", "/resilience/share"));
            columns.add(Column.ofFigure("resilienceExact", "/resilience/largest"));
            columns.add(Column.ofFigure("breaksAt", "/resilience/breaksAt"));
        }
        return columns;
    }

    @Override
    public List<Column> printed(Layout layout) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("holds", CheckColumns::holds));
        if (layout.has(Layout.Part.RESILIENCE)) {
            columns.add(new Column("resilience", CheckColumns::resilience));
        }
        columns.add(new Column("worst case", line -> latency(line.at("/worstCase"))));
        columns.add(new Column(
                "bound for every n",
                line -> Boolean.FALSE.equals(boundFound(line)) ? "no bound found" : latency(line.at("/bound"))));
        columns.add(new Column("broken", CheckColumns::broken));
        return columns;
    }

    /** Null where none was looked for: for one n, for a protocol that runs once, and in an incomplete check. */
    private static @Nullable Boolean boundFound(ParsedRow line) {
        if (line.at("/bound").isObject()) {
            return true;
        }
        boolean sought =
                line.at("/complete").asBoolean(false) && !line.at("/smallN").isEmpty();
        return sought ? false : null;
    }

    private static @Nullable String resilience(ParsedRow line) {
        JsonNode found = line.at("/resilience");
        return !found.isObject()
                ? null
                : found.hasNonNull("largest") ? found.get("largest").asString() : "none";
    }

    /** A check has no verdict if it stopped early, or if it never put some property to the test. */
    private static String holds(ParsedRow line) {
        if (line.row().status() != Status.COMPLETED) {
            return Layout.standing(line.row());
        }
        JsonNode holds = line.at("/holds");
        if (holds.isBoolean()) {
            return Layout.yesOrNo(holds.booleanValue());
        }
        return line.at("/complete").asBoolean(false) ? "untested" : "incomplete";
    }

    private static @Nullable String broken(ParsedRow line) {
        String names = line.at("/properties")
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
