package dev.rollcall.platform.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A table for a terminal: columns of numbers are set to the right, the others to the left. */
public final class TextTable {
    private static final int MAX_CELL_WIDTH = 60;
    private static final Pattern NUMBER = Pattern.compile("(>= ?)?-?[0-9.]+([eE]-?[0-9]+)?|-|");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final List<List<String>> lines = new ArrayList<>();
    private final int[] widths;
    private final boolean[] hasText;

    public TextTable(List<String> header) {
        widths = new int[header.size()];
        hasText = new boolean[header.size()];
        row(header);
    }

    public void row(List<String> cells) {
        List<String> line = cells.stream().map(TextTable::printable).toList();
        for (int column = 0; column < widths.length; column++) {
            widths[column] = Math.max(widths[column], width(line.get(column)));
            hasText[column] |=
                    !lines.isEmpty() && !NUMBER.matcher(line.get(column)).matches();
        }
        lines.add(line);
    }

    public void writeTo(OutputStream out) throws IOException {
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                text.append(hasText[column] ? cell + padding : padding + cell).append("  ");
            }
            out.write((text.toString().stripTrailing() + "\n").getBytes(UTF_8));
        }
    }

    /** One short line, with nothing that a terminal would obey. */
    private static String printable(String cell) {
        String shown = width(cell) <= MAX_CELL_WIDTH
                ? cell
                : cell.substring(0, cell.offsetByCodePoints(0, MAX_CELL_WIDTH - 3)) + "...";
        return UNPRINTABLE.matcher(shown).replaceAll("?");
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
