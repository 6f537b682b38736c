package dev.rollcall.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.descriptive.Median;

/**
 * Times the start, from {@code java -jar} until the service is ready, on a new H2 archive and on one that it has used.
 * Arguments: the jar of an earlier version to compare with, and how many rounds. The contenders take turns.
 */
public final class StartupBenchmark {
    private record Contender(String name, Path jar, List<String> options, List<Double> fresh, List<Double> used) {
        Contender(String name, Path jar, String... options) {
            this(name, jar, List.of(options), new ArrayList<>(), new ArrayList<>());
        }
    }

    private StartupBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of("target/rollcall.jar").toAbsolutePath();
        Contender earlier = new Contender("the earlier jar", Path.of(arguments[0]));
        List<Contender> contenders = List.of(earlier, new Contender("this jar", jar), asInTheImage(jar));
        for (int rounds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3; rounds > 0; rounds--) {
            for (Contender contender : contenders) {
                Archive archive = Database.H2.fresh();
                contender.fresh.add(secondsToReady(contender, archive));
                contender.used.add(secondsToReady(contender, archive));
            }
        }
        for (Contender contender : contenders) {
            System.out.printf(
                    "%-28s new archive %5.1f s (%.2f), used archive %5.1f s (%.2f)%n",
                    contender.name,
                    median(contender.fresh),
                    median(contender.fresh) / median(earlier.fresh),
                    median(contender.used),
                    median(contender.used) / median(earlier.used));
        }
        System.exit(0);
    }

    private static double secondsToReady(Contender contender, Archive archive) {
        long start = System.nanoTime();
        try (Node node = Node.start(contender.jar, archive, contender.options.toArray(String[]::new))) {
            node.api().get("/actuator/health/readiness").expect(200);
            double seconds = (System.nanoTime() - start) / 1e9;
            node.terminate();
            return seconds;
        }
    }

    /** Takes the steps of docker/Dockerfile. */
    private static Contender asInTheImage(Path jar) throws IOException {
        Path folder = Folders.temporary().resolve("rollcall");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process extraction = new ProcessBuilder(
                        java, "-Djarmode=tools", "-jar", jar.toString(), "extract", "--destination", folder.toString())
                .inheritIO()
                .start();
        assertThat(extraction.onExit().join().exitValue()).isZero();
        Path extracted = folder.resolve(jar.getFileName());
        Path classes = folder.resolve("classes.jsa");
        try (Node training = Node.start(
                extracted,
                Database.H2.fresh(),
                "-XX:ArchiveClassesAtExit=" + classes,
                "-Dspring.context.exit=onRefresh")) {
            assertThat(training.exitStatus()).as(training.log()).isZero();
        }
        return new Contender("with a class-data archive", extracted, "-XX:SharedArchiveFile=" + classes, "-Xshare:on");
    }

    private static double median(List<Double> values) {
        return Median.withDefaults()
                .evaluate(values.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
