package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.run.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a table shows beside its figures, and the columns that experiments and checks both have for it.
 *
 * @param varied the paths of the rows' parameters
 * @param shown the paths of their settings
 */
record Layout(List<String> varied, List<String> shown, Set<ResultTable.Part> parts) {
    boolean has(ResultTable.Part part) {
        return parts.contains(part);
    }

    /** The first columns of a CSV. */
    List<Column> csvLabels(String idHeader) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofRow(idHeader, TableRow::id));
        if (!varied.contains("name")) {
            columns.add(Column.ofRow("name", TableRow::name));
        }
        columns.addAll(Column.ofPaths(varied, TableRow::parameters, Csv::cell));
        columns.add(Column.ofRow("status", TableRow::status));
        return columns;
    }

    List<Column> csvSettings() {
        return Column.ofPaths(shown, TableRow::settings, Csv::cell);
    }

    /** The first columns of a table in text or LaTeX. */
    List<Column> printedLabels() {
        List<Column> columns = new ArrayList<>();
        if (has(ResultTable.Part.NAMES) && !varied.contains("name")) {
            columns.add(Column.ofRow("name", TableRow::name));
        }
        columns.addAll(Column.ofPaths(varied, TableRow::parameters, Cells::inWords));
        columns.addAll(Column.ofPaths(shown, TableRow::settings, Cells::inWords));
        return columns;
    }

    /** What a row without a result has in place of its verdict. */
    static String standing(TableRow row) {
        long percent = 100 * row.progress().done() / Math.max(1, row.progress().total());
        return "(" + row.status() + (row.status() == Status.RUNNING ? " " + percent + "%)" : ")");
    }

    static String yesOrNo(boolean truth) {
        return truth ? "yes" : "no";
    }
}
