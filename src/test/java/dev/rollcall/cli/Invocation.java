package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalInt;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command that has run in the tests' JVM, and what it wrote. */
public record Invocation(int status, String out, String err) {
    public static Invocation of(String... arguments) {
        return withInput("", arguments);
    }

    public static Invocation withInput(String input, String... arguments) {
        return withInput(input.getBytes(UTF_8), arguments);
    }

    public static Invocation withInput(byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(new ByteArrayInputStream(input), out, new PrintWriter(err), OptionalInt::empty);
        int status = Commands.execute(streams, arguments);
        return new Invocation(status, out.toString(UTF_8), err.toString());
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
