package dev.rollcall.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a command reads and writes. Results go to {@code out}, and all else to {@code err}.
 *
 * @param terminalWidth the width of {@code err}; empty unless that is a terminal
 */
record Streams(InputStream in, OutputStream out, PrintWriter err, Supplier<OptionalInt> terminalWidth) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    /** Writes a view to {@code out} as the service's JSON. */
    void print(Object view) throws IOException {
        JsonMapper.shared()
                .writer()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .writeValue(out, view);
        out.write('\n');
    }

    /** Writes a line to {@code err}. */
    void say(String message) {
        err.println(printable(message));
        err.flush();
    }

    /** A message may quote a file from anyone, so nothing in it may be what a terminal would obey. */
    static String printable(String message) {
        return UNPRINTABLE.matcher(message).replaceAll("?");
    }
}
