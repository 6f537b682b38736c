package dev.rollcall.cli;

import dev.rollcall.lab.output.PrintedTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.function.Supplier;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a command reads and writes. Results go to {@code out}, and all else to {@code err}.
 *
 * @param terminalWidth the width of {@code err}; empty unless that is a terminal
 */
record Streams(InputStream in, OutputStream out, PrintWriter err, Supplier<OptionalInt> terminalWidth) {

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
        // A message may quote a file from anyone.
        err.println(PrintedTable.printable(message));
        err.flush();
    }
}
