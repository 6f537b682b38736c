package dev.rollcall.lab.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.cli.Invocation;
import dev.rollcall.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/**
 * Runs the commands of the tutorial in one shell, and compares what each prints with the page, where "..." stands for
 * any text. That builds the example plug-in with Maven, and runs, sweeps, checks, traces, shrinks and proves it on the jar.
 */
class TutorialIT {
    private static final Path PAGE = Path.of("docs/tutorial.md");
    private static final Pattern STEP = Pattern.compile("(?m)^\\$ (.*\\n(?:> .*\\n)*)((?:(?!\\$ |```).*\\n)*)");
    private static final String BETWEEN_STEPS = "=== end of step ===\n";

    private record Step(String command, String output) {}

    @Test
    void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        List<Step> steps = STEP.matcher(Files.readString(PAGE))
                .results()
                .map(step -> new Step(step.group(1).replaceAll("(?m)^> ", ""), step.group(2)))
                .toList();
        // This is the part of the page's first command that the running build has not done yet.
        shell("./mvnw -q -Dquick install:install-file@core", Path.of("").toAbsolutePath(), folder);
        Path project = folder.resolve("project");
        for (String part :
                List.of("mvnw", ".mvn", "examples/plugin/pom.xml", "examples/plugin/src", "target/rollcall.jar")) {
            Files.createDirectories(project.resolve(part).getParent());
            FileSystemUtils.copyRecursively(Path.of(part), project.resolve(part));
        }

        String script = "chmod +x mvnw\n"
                + steps.stream()
                        .map(step -> step.command() + "printf '" + BETWEEN_STEPS + "'\n")
                        .collect(Collectors.joining());
        String[] printed = shell(script, project, folder).split(BETWEEN_STEPS, -1);

        assertThat(steps).hasSizeGreaterThan(12).hasSize(printed.length - 1);
        SoftAssertions softly = new SoftAssertions();
        for (int index = 0; index < steps.size(); index++) {
            String expected = Arrays.stream(steps.get(index).output().strip().split("\\.\\.\\.", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*", "(?s)", ""));
            softly.assertThat(printed[index].strip())
                    .as(steps.get(index).command())
                    .matches(expected);
        }
        softly.assertAll();
    }

    @Test
    void theCodeOnThePageIsThatOfTheExample() throws IOException {
        String example = PluginJars.example();
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(PAGE))
                        .results())
                .hasSize(3)
                .allSatisfy(code -> assertThat(example).containsIgnoringWhitespaces(code.group(1)));
    }

    /** What a script prints, without progress, Java's note on its options or Maven's colours. Whatever it leaves running is ended. */
    private static String shell(String script, Path directory, Path scratch) throws IOException, InterruptedException {
        Path output = scratch.resolve("output.txt");
        Path file =
                Files.writeString(scratch.resolve("script.sh"), "trap 'kill $(jobs -p) 2>/dev/null' EXIT\n" + script);
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin").toString(),
                        (path, java) -> java + ":" + path);
        builder.environment().put("JDK_JAVA_OPTIONS", Node.QUICK_START);
        Process shell = builder.start();
        try {
            assertThat(shell.waitFor(8, TimeUnit.MINUTES))
                    .as(() -> "an end to " + script)
                    .isTrue();
            String printed =
                    Files.readString(output).replaceAll("\u001b\\[0m|NOTE: Picked up JDK_JAVA_OPTIONS.*\\n", "");
            assertThat(shell.exitValue()).as(printed).isZero();
            return Invocation.withoutProgress(printed);
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
    }
}
