package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rollcall.cli.console.Interruption;
import dev.rollcall.cli.console.ResultStream;
import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.bundle.BundleDocument;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results are not lost, and no earlier file either, when a write fails, a reader leaves or the user interrupts. */
class OutputTest {
    private static final String SPEC = "{n: 3, trials: 5, seed: 1}";
    private static final String BROKEN = "{algorithm: commit-adopt, n: 3, weaken: no-simulation, seed: 1}";
    private static final String ENDLESS = "{base: {n: 3, seed: 1}, vary: {trials: [1, 100000000, 2]}}";

    @TempDir
    Path folder;

    @Test
    void anExportThatFailsLeavesTheEarlierFileWholeAndNothingBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("keep.json"), "earlier");
        Iterable<BundleDocument.Entry> failing = () -> {
            throw new UncheckedIOException(new IOException("File too large"));
        };
        BundleDocument bundle = new BundleDocument("x".repeat(100_000), 1, null, List.of(), null, failing);

        assertThatThrownBy(() -> new ExportFile(file).write(bundle)).hasRootCauseMessage("File too large");

        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("keep.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anExportKeepsALinkAndTheFilesPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("private.json"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file.getFileName());

        Invocation.withInput(SPEC, "run", "-", "--export", link.toString()).expect(0);

        assertThat(link).isSymbolicLink();
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        Invocation.of("verify", file.toString()).expect(0);
    }

    @Test
    void anExportToAFullDeviceCostsOneLineAndNotTheTable() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full));

        Invocation run = Invocation.withInput(
                        "{base: {n: 3, trials: 1}, vary: {seed: {from: 1, to: 30}}}", "run", "-", "--export=" + full)
                .expect(2);

        assertThat(run.err().lines()).singleElement().asString().contains("/dev/full could not be written");
        assertThat(run.out()).startsWith("seed");
        assertThat(Files.isRegularFile(full)).isFalse();
    }

    @Test
    void anExportDoesNotOverwriteASpecThatCameThroughAPipe() throws IOException {
        Path spec = Files.writeString(folder.resolve("o.yaml"), SPEC);

        assertThat(Invocation.withInput(SPEC, "run", "-", "--export", spec.toString())
                        .refusal())
                .contains("would overwrite");
        assertThat(spec).hasContent(SPEC);
    }

    @Test
    void anExportDoesNotOverwriteAGzippedSpec() throws IOException {
        Path spec = folder.resolve("o.yaml.gz");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(spec))) {
            packed.write(SPEC.getBytes(UTF_8));
        }
        byte[] before = Files.readAllBytes(spec);

        assertThat(Invocation.of("run", spec.toString(), "--export", spec.toString())
                        .refusal())
                .contains("would overwrite");
        assertThat(spec).hasBinaryContent(before);

        Path damaged = Files.write(folder.resolve("damaged.gz"), Arrays.copyOf(before, 12));
        Invocation.of("run", spec.toString(), "--export", damaged.toString()).expect(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv", "latex"})
    void aReaderThatHasLeftGetsSilenceAndTheStatusOfTheResult(String format) throws IOException {
        for (String spec : List.of(SPEC, BROKEN)) {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
                Invocation run = Invocation.into(out, spec, "run", "-", "--format", format);

                assertThat(run.status()).isEqualTo(spec.equals(SPEC) ? 0 : 1);
                assertThat(run.err()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run -", "run - --format=json", "trace -", "shrink -", "--help"})
    void aFullDiskUnderStandardOutputIsOneLine(String command) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThat(Invocation.into(full, BROKEN, command.split(" ", -1))
                        .expect(2)
                        .err()
                        .lines())
                .containsExactly("rollcall: standard output could not be written: No space left on device");
    }

    @Test
    void anInterruptedBatchPrintsItsFinishedRowsAndKeepsAnEarlierBundle() throws IOException {
        Path file = Files.writeString(folder.resolve("keep.json"), "earlier");

        Invocation text = interrupted("run", "-", "--threads=1", "--export=" + file);
        Invocation json = interrupted("run", "-", "--threads=1", "--format=json");

        assertThat(text.out())
                .containsPattern("\n +1 +10.00 ")
                .doesNotContain("100000000")
                .endsWith("partial: interrupted with 1 of 3 rows finished\n");
        assertThat(file).hasContent("earlier");
        assertThat(json.json().get("status").asString()).isEqualTo("cancelled");
        assertThat(json.json().get("rows").findValuesAsString("status"))
                .containsExactly("completed", "cancelled", "cancelled");
        assertThat(json.err()).contains("The result is partial");
    }

    /** Interrupts once the bar shows that the long row is under way. */
    private static Invocation interrupted(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(
                new ByteArrayInputStream(ENDLESS.getBytes(UTF_8)),
                new ResultStream(out),
                new PrintWriter(err),
                () -> OptionalInt.of(120),
                new Interruption());
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> Commands.execute(streams, arguments));
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> err.toString().matches("(?s).*\\d{3}/\\d{9}.*"));
        } finally {
            streams.interruption().request();
        }
        return new Invocation(status.join(), out.toString(UTF_8), err.toString()).expect(130);
    }
}
