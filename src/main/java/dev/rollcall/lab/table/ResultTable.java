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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes experiments side by side: in full as CSV, or in brief as text or LaTeX. It needs no service and no archive. */
public final class ResultTable {
    /** The columns that only some tables have. */
    public enum Part {
        /** Text and LaTeX start each row with its experiment's name. CSV always has it. */
        NAMES,
        /** Whether each row's precision was reached. */
        PRECISION,
        /** Each row's difference from its baseline. */
        DIFFERENCES,
        /** Whether each row reproduced a bundle's. */
        REPRODUCTION
    }

    private static final int MOST_WARNINGS = 5;

    private final List<String> varied;
    private final Iterable<ResultRow> rows;
    private final Set<Part> parts = EnumSet.noneOf(Part.class);
    private final List<String> remarks = new ArrayList<>();
    private List<String> trailingHeaders = List.of();
    private Function<ResultRow, List<? extends @Nullable Object>> trailingCells = row -> List.of();
    private long total;
    private @Nullable String next;

    /** The rows are walked once. */
    public ResultTable(List<String> varied, Iterable<ResultRow> rows) {
        this.varied = varied;
        this.rows = rows;
    }

    public ResultTable with(Part part) {
        parts.add(part);
        return this;
    }

    /** Adds columns at the end of the CSV. */
    public ResultTable withTrailing(List<String> headers, Function<ResultRow, List<? extends @Nullable Object>> cells) {
        trailingHeaders = headers;
        trailingCells = cells;
        return this;
    }

    /** Adds a line under the text. */
    public ResultTable withRemark(String remark) {
        remarks.add(remark);
        return this;
    }

    /** Has text and LaTeX say where the rest of {@code allRows} is, unless {@code nextUrl} is null. */
    public ResultTable pageOf(long allRows, @Nullable String nextUrl) {
        total = allRows;
        next = nextUrl;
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
        List<Column> columns = CsvColumns.of(varied, parts);
        List<String> header = new ArrayList<>(headers(columns));
        header.addAll(trailingHeaders);
        try (Csv csv = new Csv(out, header)) {
            for (ResultRow row : rows) {
                List<@Nullable Object> cells = cells(columns, row);
                cells.addAll(trailingCells.apply(row));
                csv.row(cells);
            }
        }
    }

    private PrintedTable printed(Format format) {
        Iterator<ResultRow> rest = rows.iterator();
        ResultRow row = rest.hasNext() ? rest.next() : null;
        List<Column> columns = PrintedColumns.of(varied, parts);
        // In a paper an id is of use only where the rows may have nothing else to tell them apart.
        if ((row == null || row.experimentId() != null) && (format == Format.TEXT || parts.contains(Part.NAMES))) {
            columns.add(Column.ofRow("experiment", ResultRow::experimentId));
        }
        PrintedTable table = new PrintedTable(headers(columns));
        Set<String> warnings = new LinkedHashSet<>();
        for (; row != null; row = rest.hasNext() ? rest.next() : null) {
            table.row(cells(columns, row));
            warnings.addAll(row.warnings());
        }
        remarks.forEach(table::remark);
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> table.remark("warning: " + warning));
        if (warnings.size() > MOST_WARNINGS) {
            table.remark("warning: " + (warnings.size() - MOST_WARNINGS) + " more are in the JSON.");
        }
        table.pageOf(total, next);
        return table;
    }

    private static List<@Nullable Object> cells(List<Column> columns, ResultRow row) {
        ParsedRow line = ParsedRow.of(row);
        List<@Nullable Object> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(column.cell().apply(line)));
        return cells;
    }

    private static List<String> headers(List<Column> columns) {
        return columns.stream().map(Column::header).toList();
    }
}
