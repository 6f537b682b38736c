package dev.rollcall.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.opentest4j.TestAbortedException;

/** An earlier version of Rollcall, whose users this one must not let down. */
public enum Release {
    V0_1_0("0.1.0", "1c84c04"),
    V0_2_0("0.2.0", "724fa20"),
    V0_3_0("0.3.0", "48ca691");

    private static final Path CACHE = Path.of("target", "releases").toAbsolutePath();

    private final String version;
    private final String commit;

    Release(String version, String commit) {
        this.version = version;
        this.commit = commit;
    }

    public String version() {
        return version;
    }

    /**
     * The jar that a property such as {@code -Drollcall.jar.0.1.0} names, or else one that is built from git's history
     * and kept in {@code target/releases}. In a copy of the project without that history, the test is skipped.
     */
    public synchronized Path jar() {
        String property = "rollcall.jar." + version;
        String ready = System.getProperty(property);
        if (ready != null) {
            return Path.of(ready).toAbsolutePath();
        }
        Path jar = CACHE.resolve("rollcall-" + version + ".jar");
        try {
            if (!Files.exists(jar)) {
                Path tree = Folders.temporary();
                if (!succeeds(Path.of("."), tree, "git", "archive", "--output=" + tree.resolve("tree.tar"), commit)) {
                    throw new TestAbortedException(
                            "Git has no commit " + commit + ". Fetch it, or name its jar with -D" + property);
                }
                if (!succeeds(tree, tree, "tar", "-xf", "tree.tar")
                        || !succeeds(tree, tree, "./mvnw", "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package")) {
                    throw new AssertionError("Could not build " + commit + ":\n" + Files.readString(log(tree)));
                }
                Path partial = Files.createDirectories(CACHE).resolve(version + ".partial");
                Files.copy(tree.resolve("target/rollcall.jar"), partial, StandardCopyOption.REPLACE_EXISTING);
                Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
            }
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean succeeds(Path folder, Path tree, String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log(tree).toFile())
                .start();
        return process.onExit().join().exitValue() == 0;
    }

    private static Path log(Path tree) {
        return tree.resolve("build.log");
    }
}
