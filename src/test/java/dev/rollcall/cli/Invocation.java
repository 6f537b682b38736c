package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.cli.console.Interruption;
import dev.rollcall.cli.console.ResultStream;
import dev.rollcall.cli.console.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalInt;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command that has run in the tests' JVM, and what it wrote. */
public record Invocation(int status, String out, String err) {
    public Invocation {
        err = withoutProgress(err);
    }

    /** Whether a command prints lines of progress depends on the machine's load, so tests compare the rest. */
    public static String withoutProgress(String printed) {
        return printed.replaceAll("(?m)^Progress after .*\\R", "");
    }

    public static Invocation of(String... arguments) {
        return withInput("", arguments);
    }

    public static Invocation withInput(String input, String... arguments) {
        return withInput(input.getBytes(UTF_8), arguments);
    }

    public static Invocation withInput(byte[] input, String... arguments) {
        return withInput(new ByteArrayInputStream(input), arguments);
    }

    public static Invocation withInput(InputStream input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Invocation ended = run(input, out, arguments);
        return new Invocation(ended.status, out.toString(UTF_8), ended.err);
    }

    /** With standard output going somewhere else. */
    static Invocation into(OutputStream out, String input, String... arguments) {
        return run(new ByteArrayInputStream(input.getBytes(UTF_8)), out, arguments);
    }

    private static Invocation run(InputStream input, OutputStream out, String... arguments) {
        StringWriter err = new StringWriter();
        Streams streams =
                new Streams(input, new ResultStream(out), new PrintWriter(err), OptionalInt::empty, new Interruption());
        int status = Commands.execute(streams, arguments);
        return new Invocation(status, "", err.toString());
    }

    public Invocation expect(int expected) {
        assertThat(status).as(err + out).isEqualTo(expected);
        return this;
    }

    /** What it said of faulty input, having printed no result. */
    public String refusal() {
        assertThat(expect(2).out).isEmpty();
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }
}
