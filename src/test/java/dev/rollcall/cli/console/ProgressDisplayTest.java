package dev.rollcall.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.lab.run.Progress;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Progress on a terminal, and in a log. */
class ProgressDisplayTest {
    private final StringWriter err = new StringWriter();

    @Test
    void aTerminalGetsABarThatIsWipedAtTheEnd() {
        ProgressDisplay display = start(OptionalInt.of(80));
        try (display) {
            await().until(() -> err.toString().contains("25%"));
        }

        assertThat(err.toString())
                .contains("250/1000", "Row 2")
                .doesNotContain("\n")
                .endsWith("\r" + " ".repeat(79) + "\r");
    }

    @Test
    void aLogGetsWholeLines() {
        ProgressDisplay display = start(OptionalInt.empty());
        try (display) {
            await().until(() -> err.toString().lines().count() >= 2);
        }

        assertThat(err.toString().lines())
                .allMatch(line -> line.matches(
                        "Progress after 0:00:\\d\\d: 250 of 1,000 trials \\(25%\\)\\. Running: Row 2 \\(n=9\\)"));
    }

    private ProgressDisplay start(OptionalInt terminalWidth) {
        Streams streams = new Streams(
                InputStream.nullInputStream(),
                new ResultStream(OutputStream.nullOutputStream()),
                new PrintWriter(err),
                () -> terminalWidth,
                new Interruption());
        return new ProgressDisplay(
                streams, "trials", () -> new Progress(250, 1000), () -> "Row 2 (n=9)", Duration.ofMillis(10));
    }
}
