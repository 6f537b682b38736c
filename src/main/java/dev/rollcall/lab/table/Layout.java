package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.run.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a table shows beside its figures.
 *
 * @param varied the paths of the rows' parameters
 * @param shown the paths of their settings
 * @param trailing further columns of a CSV
 */
public record Layout(List<String> varied, List<String> shown, Set<Part> parts, List<Column> trailing) {
    /** The columns that only some tables have. */
    public enum Part {
        /** Text and LaTeX start each row with its name. CSV always has it. */
        NAMES,
        /** Whether each row's precision was reached. */
        PRECISION,
        /** Each row's difference from its baseline. */
        DIFFERENCES,
        /** Whether each row reproduced a bundle's. */
        REPRODUCTION,
        /** The largest share under which each check holds. */
        RESILIENCE,
        /** CSV has what a row without a result has run so far, as text and LaTeX always do. */
        UNFINISHED
    }

    /** Where rows differ in these, they send different messages, and latency is only half of the comparison. */
    private static final Set<String> SHAPE_THE_COST = Set.of("algorithm", "constants", "model", "weaken");

    boolean has(Part part) {
        return parts.contains(part);
    }

    boolean variesTheCost() {
        return varied.stream().anyMatch(path -> SHAPE_THE_COST.contains(path.split("\\.", 2)[0]));
    }

    /** The first columns of a CSV. */
    List<Column> csvLabels(String idHeader) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofRow(idHeader, Row::id));
        if (!varied.contains("name")) {
            columns.add(Column.ofRow("name", Row::name));
        }
        columns.addAll(Column.ofPaths(varied, line -> line.row().parameters(), Csv::setting));
        columns.add(Column.ofRow("status", Row::status));
        return columns;
    }

    List<Column> csvSettings() {
        return Column.ofPaths(shown, ParsedRow::settings, Csv::setting);
    }

    /** The first columns of a table in text or LaTeX. */
    List<Column> printedLabels() {
        List<Column> columns = new ArrayList<>();
        if (has(Part.NAMES) && !varied.contains("name")) {
            columns.add(Column.ofRow("name", Row::name));
        }
        columns.addAll(Column.ofPaths(varied, line -> line.row().parameters(), Cells::inWords));
        columns.addAll(Column.ofPaths(shown, ParsedRow::settings, Cells::inWords));
        return columns;
    }

    /** What a row without a result has in place of its verdict. */
    static String standing(Row row) {
        long percent = 100 * row.progress().done() / Math.max(1, row.progress().total());
        return "(" + row.status() + (row.status() == Status.RUNNING ? " " + percent + "%)" : ")");
    }

    static String yesOrNo(boolean truth) {
        return truth ? "yes" : "no";
    }
}
