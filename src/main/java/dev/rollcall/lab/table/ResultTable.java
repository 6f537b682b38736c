package dev.rollcall.lab.table;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.PrintedTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes experiments, or checks, side by side: in full as CSV, or in brief as text or LaTeX. */
public final class ResultTable {
    private static final int MOST_WARNINGS = 5;

    private final Columns ofKind;
    private final Iterable<TableRow> rows;
    private final Layout layout;
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<String> unequalTerms = List.of();
    private long total;
    private @Nullable String nextUrl;

    /** The rows are walked once. */
    public ResultTable(Columns ofKind, List<String> varied, Iterable<TableRow> rows) {
        this.ofKind = ofKind;
        this.rows = rows;
        this.layout = new Layout(varied, new ArrayList<>(), EnumSet.noneOf(Layout.Part.class), new ArrayList<>());
    }

    /** Adds a column for each of these paths in the rows' settings, and has every format warn of unequal terms. */
    public ResultTable showing(List<String> paths, List<String> unequal) {
        layout.shown().addAll(paths);
        unequalTerms = unequal;
        warnings.addAll(unequal);
        return this;
    }

    public ResultTable with(Layout.Part part) {
        layout.parts().add(part);
        return this;
    }

    public ResultTable withIf(boolean wanted, Layout.Part part) {
        return wanted ? with(part) : this;
    }

    /** Adds a column to the CSV of experiments. */
    public ResultTable withTrailing(Column column) {
        layout.trailing().add(column);
        return this;
    }

    /** Adds a line under the text. */
    public ResultTable withRemark(String remark) {
        remarks.add(remark);
        return this;
    }

    /** Adds a line under the text, and a comment to the LaTeX. */
    public ResultTable withWarning(String warning) {
        warnings.add(warning);
        return this;
    }

    /** Has text and LaTeX say where the rest of {@code allRows} is, unless {@code next} is null. */
    public ResultTable pageOf(long allRows, @Nullable String next) {
        total = allRows;
        nextUrl = next;
        return this;
    }

    /** In any format but JSON, which is that of whatever holds the rows. */
    public void write(Format format, OutputStream out) throws IOException {
        switch (format) {
            case CSV -> writeCsv(out);
            case TEXT, LATEX -> printed(format).write(format, out);
            case JSON -> throw new IllegalArgumentException("a table has no JSON of its own");
        }
    }

    private void writeCsv(OutputStream out) {
        List<Column> columns = layout.csvLabels(ofKind.noun() + "Id");
        columns.addAll(ofKind.csv(layout));
        if (!unequalTerms.isEmpty()) {
            String warning = String.join(" ", unequalTerms);
            columns.add(new Column("unequalTerms", line -> warning));
        }
        try (Csv csv = new Csv(out, headers(columns))) {
            rows.forEach(row -> csv.row(cells(columns, ParsedRow.of(row, layout.has(Layout.Part.UNFINISHED)))));
        }
    }

    private PrintedTable printed(Format format) {
        Iterator<TableRow> rest = rows.iterator();
        TableRow next = rest.hasNext() ? rest.next() : null;
        List<Column> columns = layout.printedLabels();
        columns.addAll(ofKind.printed(layout));
        if (layout.has(Layout.Part.REPRODUCTION)) {
            columns.add(Column.ofRow(
                    "reproduced", row -> row.reproduced() == null ? null : Layout.yesOrNo(row.reproduced())));
        }
        // In a paper an id is of use only where the rows may have nothing else to tell them apart.
        if ((next == null || next.row().id() != null) && (format == Format.TEXT || layout.has(Layout.Part.NAMES))) {
            columns.add(Column.ofRow(ofKind.noun(), Row::id));
        }
        PrintedTable table = new PrintedTable(headers(columns));
        Set<String> all = new LinkedHashSet<>(warnings);
        ResultWarnings ofResults = new ResultWarnings();
        for (; next != null; next = rest.hasNext() ? rest.next() : null) {
            ParsedRow line = ParsedRow.of(next, true);
            table.row(cells(columns, line));
            all.addAll(line.row().warnings());
            ofResults.add(line);
        }
        all.addAll(ofResults.sentences());
        remarks.forEach(table::remark);
        all.stream().limit(MOST_WARNINGS).forEach(table::warn);
        if (all.size() > MOST_WARNINGS) {
            table.warn((all.size() - MOST_WARNINGS) + " more are in the JSON.");
        }
        table.pageOf(total, nextUrl);
        return table;
    }

    private static List<@Nullable Object> cells(List<Column> columns, ParsedRow line) {
        return columns.stream()
                .<@Nullable Object>map(column -> column.cell().apply(line))
                .toList();
    }

    private static List<String> headers(List<Column> columns) {
        return columns.stream().map(Column::header).toList();
    }
}
