package dev.rollcall.lab.output;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns any text into a cell of a LaTeX table that prints that text, with no package and under any engine. */
public final class Latex {
    private static final Pattern FIGURES = Pattern.compile("(>=)?-?[0-9.]+( to -?[0-9.]+)?");
    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]+");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    /** Pairs that the fonts would join into another sign, such as a dash. */
    private static final Pattern LIGATURE = Pattern.compile("([-',])(?=\\1)");

    /** All but ASCII and the letters and signs that pdfLaTeX sets in its default font encoding. */
    private static final Pattern BEYOND_PDFLATEX =
            Pattern.compile("[^ -~§°±µÀ-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĹ-ľŁ-ňŌ-ťŨ-űŴ-ž–—‘’“”…€]+");

    private static final Map<Character, String> ESCAPES = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('{', "\\{"),
            Map.entry('}', "\\}"),
            Map.entry('$', "\\$"),
            Map.entry('&', "\\&"),
            Map.entry('#', "\\#"),
            Map.entry('%', "\\%"),
            Map.entry('_', "\\_"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('`', "\\textasciigrave{}"),
            Map.entry('"', "\\texttt{\\char34}"));

    private Latex() {}

    public static String cell(String text) {
        if (text.equals(PrintedTable.NONE)) {
            return "--";
        }
        if (FIGURES.matcher(text).matches()) {
            return NEGATIVE.matcher(text).replaceAll("\\\\ensuremath{$0}").replace(">=", "\\ensuremath{\\geq}");
        }
        StringBuilder escaped = new StringBuilder();
        for (char c : BLANKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip()
                .toCharArray()) {
            // At the start of a row, these would be taken for an argument of the command before it.
            if (escaped.isEmpty() && (c == '[' || c == '*')) {
                escaped.append("{}");
            }
            escaped.append(ESCAPES.getOrDefault(c, String.valueOf(c)));
        }
        return BEYOND_PDFLATEX
                .matcher(LIGATURE.matcher(escaped).replaceAll("$1{}"))
                .replaceAll(run -> Matcher.quoteReplacement(unicode(run.group())));
    }

    /** XeLaTeX and LuaLaTeX get the characters. pdfLaTeX would stop at them, so it gets their numbers. */
    private static String unicode(String characters) {
        String numbers = characters.codePoints().mapToObj("[U+%04X]"::formatted).collect(joining());
        return "\\ifdefined\\Umathcode{" + characters + "}\\else{" + numbers + "}\\fi{}";
    }
}
