package dev.rollcall.lab.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Removes what comes along when a document is copied from a web page or a chat. Values are left as they are. */
final class Pasting {
    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final String FENCE = "```";

    /** A line's indentation, and the name that follows it. YAML would take a no-break space there for text. */
    private static final Pattern LINE_START = Pattern.compile("(?m)^[-\\h]*+(\"?[\\w.-]++\"?:\\h*+)?");

    private Pasting() {}

    static String undo(String text) {
        String unfenced = unfenced(StringUtils.stripStart(text, BYTE_ORDER_MARK));
        if (unfenced.indexOf(NO_BREAK_SPACE) < 0) {
            return unfenced;
        }
        return LINE_START
                .matcher(unfenced)
                .replaceAll(start -> Matcher.quoteReplacement(start.group().replace(NO_BREAK_SPACE, ' ')));
    }

    /** Keeps the first line's break, so that errors give the line numbers that the user sees. */
    private static String unfenced(String text) {
        if (!text.startsWith(FENCE)) {
            return text;
        }
        int from = text.indexOf('\n');
        int to = text.lastIndexOf("\n" + FENCE);
        return to > from && text.substring(to + 1).strip().equals(FENCE) ? text.substring(from, to) : text;
    }
}
