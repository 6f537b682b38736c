package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar's commands, each as a process of its own. */
class CommandLineIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path JAR =
            Path.of(System.getProperty("rollcall.jar", "target/rollcall.jar")).toAbsolutePath();

    @TempDir
    Path folder;

    @TempDir
    Path outputs;

    @Test
    void runStartsNeitherSpringNorADatabaseAndLeavesNothingBehind() throws Exception {
        Path spec = Path.of("examples/good-elections.yaml").toAbsolutePath();
        Path classes = outputs.resolve("classes.log");

        Invocation run =
                java("-Xlog:class+load:file=" + classes, "run", spec.toString()).expect(0);

        assertThat(run.out()).startsWith("leaders.probability").contains("matches");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readAllLines(classes))
                .anyMatch(line -> line.contains("dev.rollcall.core.engine.Simulation"))
                .noneMatch(line ->
                        line.matches(".*] org\\.(springframework\\.(context|boot\\.SpringApp)|h2|hibernate).*"));
        assertThat(folder).isEmptyDirectory();
        assertThat(java("-Xmx32m", "--version").expect(0).out()).matches("Rollcall \\d+\\.\\d+.*\\R");
    }

    @Test
    void theLargestBatchGoesFromTheCommandLineIntoTheServiceAndOutAgainInSmallHeaps() throws Exception {
        Files.writeString(
                folder.resolve("batch.yaml"), "{base: {n: 3, trials: 3}, vary: {seed: {from: 1, to: 20000}}}");
        Path bundle = folder.resolve("bundle.json");
        Path exported = folder.resolve("exported.json");

        java("-Xmx64m", "run", "batch.yaml", "--export", "bundle.json").expect(0);
        assertThat(java("-Xmx64m", "verify", "bundle.json").expect(0).out())
                .endsWith("Reproduced: 20000 of 20000 rows.\n");
        assertThat(Files.size(bundle)).isGreaterThan(24 << 20);

        try (Node node = Node.start(Database.H2.fresh(), Node.QUICK_START)) {
            Api api = node.api();
            String batch = api.send(api.request("/imports?wait=900&rows=false")
                            .timeout(Duration.ofMinutes(20))
                            .POST(BodyPublishers.ofFile(bundle)))
                    .expect(202)
                    .header("Location");
            assertThat(api.get(batch + "?format=text").body().lines().filter(line -> line.contains(" yes ")))
                    .hasSize(20_000);
            Files.copy(api.stream(batch + "/export"), exported);
        }
        assertThat(Files.mismatch(bundle, exported)).isEqualTo(-1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLongRunLogsItsProgressAndASignalLeavesItsFinishedRows() throws Exception {
        Files.writeString(folder.resolve("long.yaml"), "{base: {n: 101, seed: 1}, vary: {trials: [1, 100000000]}}");
        Process process = start(jar("-Xmx64m", "run", "long.yaml"));
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> Files.readString(outputs.resolve("err")).contains("Progress after"));
        } finally {
            // This is SIGTERM. A build that runs in the background hands SIGINT down as ignored.
            process.destroy();
        }

        assertThat(end(process).expect(128 + 15).out()).endsWith("partial: interrupted with 1 of 2 rows finished\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aShellsLimitsAndPipesCostNoFileAndNoStackTrace() throws Exception {
        Files.writeString(folder.resolve("b.yaml"), "{base: {n: 3, trials: 1}, vary: {seed: {from: 1, to: 300}}}");
        Path earlier = Files.writeString(folder.resolve("keep.json"), "earlier");

        assertThat(shell("ulimit -f 8; \"$@\" run b.yaml --export keep.json >/dev/null")
                        .expect(2)
                        .err())
                .hasLineCount(1);
        assertThat(earlier).hasContent("earlier");
        assertThat(shell("\"$@\" run b.yaml --export same > same").refusal()).contains("where the table goes");
        assertThat(shell("{ \"$@\" run b.yaml --format json; echo $? >&2; } | head -c 1")
                        .err())
                .isEqualTo("0\n");
        assertThat(shell("LC_ALL=C \"$@\" run \"$(printf 'caf\\303\\251.yaml')\"")
                        .refusal())
                .contains("LC_ALL=C.UTF-8")
                .hasLineCount(1);
    }

    private Invocation java(String option, String... arguments) throws IOException, InterruptedException {
        return end(start(jar(option, arguments)));
    }

    /** In the script, {@code "$@"} starts the jar. */
    private Invocation shell(String script) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
        command.addAll(jar("-XX:-UsePerfData"));
        return end(start(command));
    }

    private List<String> jar(String option, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(JAVA, Node.QUICK_START, option, "-Djava.io.tmpdir=" + folder, "-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        return command;
    }

    private Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(outputs.resolve("out").toFile())
                .redirectError(outputs.resolve("err").toFile())
                .start();
    }

    private Invocation end(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Invocation(
                process.exitValue(),
                Files.readString(outputs.resolve("out")),
                Files.readString(outputs.resolve("err")));
    }
}
