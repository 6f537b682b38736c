package dev.rollcall.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The packaged jar as docker/Dockerfile leaves it: extracted, and with a class-data archive. */
public record ImageLayout(Path jar, Path classes) {
    private static ImageLayout shared;

    /** The first call takes as long as two starts. */
    public static synchronized ImageLayout shared() {
        if (shared == null) {
            shared = make();
        }
        return shared;
    }

    private static ImageLayout make() {
        Path folder = Folders.temporary().resolve("rollcall");
        ProcessBuilder extraction = new ProcessBuilder(
                Node.JAVA,
                "-Djarmode=tools",
                "-jar",
                Node.JAR.toString(),
                "extract",
                "--destination",
                folder.toString());
        try {
            assertThat(extraction.inheritIO().start().onExit().join().exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ImageLayout layout = new ImageLayout(folder.resolve(Node.JAR.getFileName()), folder.resolve("classes.jsa"));
        try (Node training = Node.start(
                layout.jar,
                Database.H2.fresh(),
                Node.QUICK_START,
                "-XX:ArchiveClassesAtExit=" + layout.classes,
                "-Dspring.context.exit=onRefresh")) {
            assertThat(training.exitStatus()).as(training.log()).isZero();
        }
        return layout;
    }

    /** The node does not start unless it can use the class-data archive. */
    public Node start(Archive archive, String... options) {
        Stream<String> sharing = Stream.of("-XX:SharedArchiveFile=" + classes, "-Xshare:on");
        return Node.start(
                jar, archive, Stream.concat(sharing, Stream.of(options)).toArray(String[]::new));
    }
}
