package dev.rollcall.support;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The packaged jar as docker/Dockerfile leaves it: extracted, and with a class-data archive. */
public record ImageLayout(Path jar, Path classes) {
    /** The tests' JVMs share one beside the jar. The first call after a build takes as long as two starts. */
    public static synchronized ImageLayout shared() {
        Path folder = Node.JAR.resolveSibling("image");
        ImageLayout layout = new ImageLayout(folder.resolve(Node.JAR.getFileName()), folder.resolve("classes.jsa"));
        try (FileChannel lock = FileChannel.open(Node.JAR.resolveSibling("image.lock"), CREATE, WRITE)) {
            lock.lock();
            if (layout.classes.toFile().lastModified() < Node.JAR.toFile().lastModified()) {
                FileSystemUtils.deleteRecursively(folder);
                layout.make(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return layout;
    }

    private void make(Path folder) throws IOException {
        ProcessBuilder extraction = new ProcessBuilder(
                Node.JAVA,
                "-Djarmode=tools",
                "-jar",
                Node.JAR.toString(),
                "extract",
                "--destination",
                folder.toString());
        assertThat(extraction.inheritIO().start().onExit().join().exitValue()).isZero();
        try (Node training = Node.start(
                jar,
                Database.H2.fresh(),
                Node.QUICK_START,
                "-XX:ArchiveClassesAtExit=" + classes,
                "-Dspring.context.exit=onRefresh")) {
            assertThat(training.exitStatus()).as(training.log()).isZero();
        }
    }

    /** The node does not start unless it can use the class-data archive. */
    public Node start(Archive archive, String... options) {
        Stream<String> sharing = Stream.of("-XX:SharedArchiveFile=" + classes, "-Xshare:on");
        return Node.start(
                jar, archive, Stream.concat(sharing, Stream.of(options)).toArray(String[]::new));
    }
}
