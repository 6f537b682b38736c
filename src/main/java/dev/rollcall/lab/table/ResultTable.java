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

/** Writes experiments, or checks, side by side: in full as CSV, or in brief as text or LaTeX. It needs no service and no archive. */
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
        REPRODUCTION,
        /** Text and LaTeX have the broadcasts and signatures. CSV always has them. */
        COST
    }

    private static final int MOST_WARNINGS = 5;

    /** Where rows differ in these, they send different messages, and latency is only half of the comparison. */
    private static final Set<String> SHAPE_THE_COST = Set.of("algorithm", "constants", "model", "weaken");

    private final List<String> varied;
    private final Iterable<? extends TableRow> rows;
    private final boolean ofChecks;
    private final Set<Part> parts = EnumSet.noneOf(Part.class);
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<String> shown = List.of();
    private List<String> trailingHeaders = List.of();
    private Function<TableRow, List<? extends @Nullable Object>> trailingCells = row -> List.of();
    private long total;
    private @Nullable String next;

    /** A table of experiments. The rows are walked once. */
    public ResultTable(List<String> varied, Iterable<? extends TableRow> rows) {
        this(varied, rows, false);
    }

    private ResultTable(List<String> varied, Iterable<? extends TableRow> rows, boolean ofChecks) {
        this.varied = varied;
        this.rows = rows;
        this.ofChecks = ofChecks;
        if (varied.stream().anyMatch(path -> SHAPE_THE_COST.contains(path.split("\\.", 2)[0]))) {
            parts.add(Part.COST);
        }
    }

    public static ResultTable ofChecks(List<String> varied, Iterable<? extends TableRow> rows) {
        return new ResultTable(varied, rows, true);
    }

    /** Adds a column for each of these paths in the rows' settings, and warnings under text and LaTeX. */
    public ResultTable showing(List<String> paths, List<String> tableWarnings) {
        shown = paths;
        warnings.addAll(tableWarnings);
        return this;
    }

    /** Adds each row's difference from its baseline, and names that under the text. */
    public ResultTable against(String baseline) {
        return with(Part.DIFFERENCES).withRemark("baseline: " + baseline);
    }

    public ResultTable with(Part part) {
        parts.add(part);
        return this;
    }

    /** Adds columns to the CSV of experiments. */
    public ResultTable withTrailing(List<String> headers, Function<ResultRow, List<? extends @Nullable Object>> cells) {
        trailingHeaders = headers;
        trailingCells = row -> cells.apply((ResultRow) row);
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
        Layout layout = new Layout(varied, shown, parts);
        List<Column> columns = ofChecks ? CheckColumns.csv(layout) : CsvColumns.of(layout);
        List<Column> last = ofChecks ? List.of() : CsvColumns.last(layout);
        List<String> header = new ArrayList<>(headers(columns));
        header.addAll(trailingHeaders);
        header.addAll(headers(last));
        try (Csv csv = new Csv(out, header)) {
            for (TableRow row : rows) {
                ParsedRow line = ParsedRow.of(row);
                List<@Nullable Object> cells = cells(columns, line);
                cells.addAll(trailingCells.apply(row));
                cells.addAll(cells(last, line));
                csv.row(cells);
            }
        }
    }

    private PrintedTable printed(Format format) {
        Iterator<? extends TableRow> rest = rows.iterator();
        TableRow row = rest.hasNext() ? rest.next() : null;
        Layout layout = new Layout(varied, shown, parts);
        List<Column> columns = ofChecks ? CheckColumns.printed(layout) : PrintedColumns.of(layout);
        if (parts.contains(Part.REPRODUCTION)) {
            columns.add(Column.ofRow(
                    "reproduced", each -> each.reproduced() == null ? null : Layout.yesOrNo(each.reproduced())));
        }
        // In a paper an id is of use only where the rows may have nothing else to tell them apart.
        if ((row == null || row.id() != null) && (format == Format.TEXT || parts.contains(Part.NAMES))) {
            columns.add(Column.ofRow(ofChecks ? "check" : "experiment", TableRow::id));
        }
        PrintedTable table = new PrintedTable(headers(columns));
        Set<String> all = new LinkedHashSet<>(warnings);
        ResultWarnings ofResults = new ResultWarnings(varied);
        for (; row != null; row = rest.hasNext() ? rest.next() : null) {
            ParsedRow line = ParsedRow.of(row);
            table.row(cells(columns, line));
            all.addAll(row.warnings());
            ofResults.add(line);
        }
        all.addAll(ofResults.sentences());
        remarks.forEach(table::remark);
        all.stream().limit(MOST_WARNINGS).forEach(table::warn);
        if (all.size() > MOST_WARNINGS) {
            table.warn((all.size() - MOST_WARNINGS) + " more are in the JSON.");
        }
        table.pageOf(total, next);
        return table;
    }

    private static List<@Nullable Object> cells(List<Column> columns, ParsedRow line) {
        List<@Nullable Object> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(column.cell().apply(line)));
        return cells;
    }

    private static List<String> headers(List<Column> columns) {
        return columns.stream().map(Column::header).toList();
    }
}
