package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar's commands, each as a process of its own. */
class CommandLineIT {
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

        try (Node node = Node.start(Database.H2.fresh())) {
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

    private Invocation java(String option, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                JAR.toString()));
        command.addAll(List.of(arguments));
        Path out = outputs.resolve("out");
        Path err = outputs.resolve("err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
