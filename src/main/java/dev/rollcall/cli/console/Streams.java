package dev.rollcall.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.output.PrintedTable;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a command reads and writes. Results go to {@code out}, and all else to {@code err}.
 *
 * @param terminalWidth the width of {@code err}; empty unless that is a terminal
 */
public record Streams(
        InputStream in,
        ResultStream out,
        PrintWriter err,
        Supplier<OptionalInt> terminalWidth,
        Interruption interruption) {

    /** Writes a view to {@code out} as the service's JSON. */
    public void printJson(Object view) {
        JsonMapper.shared().writeValue(out, view);
        out.write('\n');
    }

    public void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes, 0, bytes.length);
    }

    /** Writes a line to {@code err}. */
    public void say(String message) {
        // A message may quote a file from anyone.
        err.println(PrintedTable.printable(message));
        err.flush();
    }

    /** The same for a message that has lines of its own, as a plug-in's fault does. */
    public void sayLines(String message) {
        message.replace("\t", "  ").lines().forEach(this::say);
    }
}
