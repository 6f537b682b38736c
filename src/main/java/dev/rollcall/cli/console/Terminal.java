package dev.rollcall.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out whether standard error is a terminal. {@code System.console()} speaks only of input and output. */
public final class Terminal {
    private static final int USUAL_WIDTH = 80;
    private static final Pattern ROWS_AND_COLUMNS = Pattern.compile("\\d+ (\\d{1,5})\\s*");

    private Terminal() {}

    /** The width of the terminal that standard error goes to; empty if it goes anywhere else. */
    public static OptionalInt widthOfStandardError() {
        try {
            Process size = new ProcessBuilder("sh", "-c", "test -t 2 && stty size <&2")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            Matcher answer =
                    ROWS_AND_COLUMNS.matcher(new String(size.getInputStream().readAllBytes(), US_ASCII));
            if (!answer.matches()) {
                return OptionalInt.empty();
            }
            int width = Integer.parseInt(answer.group(1));
            return OptionalInt.of(width == 0 ? USUAL_WIDTH : width);
        } catch (IOException noShell) {
            return hasConsole() ? OptionalInt.of(USUAL_WIDTH) : OptionalInt.empty();
        }
    }

    /** The nearest that Windows offers. Java 22 to 24 claim a console where there is none. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }
}
