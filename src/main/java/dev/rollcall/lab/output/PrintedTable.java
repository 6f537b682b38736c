package dev.rollcall.lab.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table for people to read, in a terminal or a paper. Columns of numbers are set to the right, the others to the left. */
public final class PrintedTable {
    /** The cell of a figure that is not known. */
    static final String NONE = "-";

    private static final int MAX_TERMINAL_CELL = 60;
    private static final Pattern NUMBER = Pattern.compile("(>= ?)?-?[0-9.]+([eE]-?[0-9]+|/[0-9]+)?|-|");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final List<List<String>> lines = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final boolean[] hasText;
    private @Nullable String continuation;

    public PrintedTable(List<String> header) {
        hasText = new boolean[header.size()];
        lines.add(header);
    }

    /** Takes cells as {@link Csv#row} does. */
    public void row(List<? extends @Nullable Object> values) {
        List<String> cells = values.stream().map(PrintedTable::text).toList();
        for (int column = 0; column < hasText.length; column++) {
            hasText[column] |= !NUMBER.matcher(cells.get(column)).matches();
        }
        lines.add(cells);
    }

    /** Composed, since a letter with its accent takes one column, and pdfLaTeX knows it only so. */
    private static String text(@Nullable Object value) {
        return value instanceof Number number
                ? Cells.number(number)
                : Normalizer.normalize(Objects.toString(value, NONE), Normalizer.Form.NFC);
    }

    /** Adds a warning under the table. LaTeX has it as a comment. */
    public void warn(String text) {
        warnings.add("warning: " + text);
    }

    /** Adds a line under the table for a terminal. A paper has a caption for such things, so LaTeX leaves it out. */
    public void remark(String text) {
        remarks.add(text);
    }

    /** Ends the table, unless it is the last page, by saying where the rest is. */
    public void pageOf(long total, @Nullable String next) {
        continuation = next == null ? null : (lines.size() - 1) + " of " + total + ". Next: " + next;
    }

    /** As a booktabs {@code tabular} for {@link Format#LATEX}, and otherwise as plain text. */
    public void write(Format format, OutputStream out) throws IOException {
        if (format == Format.LATEX) {
            writeLatex(out);
        } else {
            writeText(out);
        }
    }

    private void writeText(OutputStream out) throws IOException {
        int[] widths = new int[hasText.length];
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], width(shortened(line.get(column))));
            }
        }
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = printable(shortened(line.get(column)));
                String padding = " ".repeat(widths[column] - width(cell));
                text.append(hasText[column] ? cell + padding : padding + cell).append("  ");
            }
            writeLine(text.toString().stripTrailing(), out);
        }
        if (!remarks.isEmpty() || !warnings.isEmpty()) {
            writeLine("", out);
        }
        for (String remark : remarks) {
            writeLine(printable(remark), out);
        }
        for (String warning : warnings) {
            writeLine(printable(warning), out);
        }
        if (continuation != null) {
            writeLine(printable(continuation), out);
        }
    }

    private void writeLatex(OutputStream out) throws IOException {
        StringBuilder columns = new StringBuilder();
        for (boolean text : hasText) {
            columns.append(text ? 'l' : 'r');
        }
        writeLine("\\begin{tabular}{" + columns + "}\n\\toprule", out);
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = lines.get(line).stream().map(Latex::cell).toList();
            writeLine(String.join(" & ", cells) + (line == 0 ? " \\\\\n\\midrule" : " \\\\"), out);
        }
        writeLine("\\bottomrule\n\\end{tabular}", out);
        for (String warning : warnings) {
            writeLine("% " + printable(warning), out);
        }
        if (continuation != null) {
            writeLine("% " + printable(continuation), out);
        }
    }

    private static void writeLine(String line, OutputStream out) throws IOException {
        out.write((line + "\n").getBytes(UTF_8));
    }

    private static String shortened(String cell) {
        return width(cell) <= MAX_TERMINAL_CELL
                ? cell
                : cell.substring(0, cell.offsetByCodePoints(0, MAX_TERMINAL_CELL - 3)) + "...";
    }

    /** One line, with nothing that a terminal would obey. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
