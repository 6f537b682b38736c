package dev.rollcall.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, running as a process of its own in an empty folder, on a free port. */
public final class Node implements AutoCloseable {
    /** Halves the time to start, and slows trials. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path JAR =
            Path.of(System.getProperty("rollcall.jar", "target/rollcall.jar")).toAbsolutePath();
    private static final Pattern STARTED = Pattern.compile("(?s)started on port (\\d+).*Started RollcallApplication");

    private final Process process;
    private final Path log;
    private Api api;

    private Node(Process process, Path log) {
        this.process = process;
        this.log = log;
    }

    /**
     * Returns at once. Options that start with {@code --} are the service's, and the others are the JVM's. The build
     * sets {@code rollcall.asInImage}, since the jar starts in half the time once it is laid out as in the image.
     */
    public static Node start(Archive archive, String... options) {
        return Boolean.getBoolean("rollcall.asInImage")
                ? ImageLayout.shared().start(archive, options)
                : start(JAR, archive, options);
    }

    /** The same with a jar as it is, such as {@link #JAR} or that of an earlier version. */
    public static Node start(Path jar, Archive archive, String... options) {
        return startOn(JAVA, jar, archive, options);
    }

    /** The same with another JDK's program {@code java}. */
    public static Node startOn(String java, Path jar, Archive archive, String... options) {
        List<String> command = new ArrayList<>();
        command.add(java);
        command.add("-Xmx256m");
        Arrays.stream(options).filter(option -> !option.startsWith("--")).forEach(command::add);
        command.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        if (Arrays.stream(options).noneMatch(option -> option.startsWith("--server.port="))) {
            command.add("--server.port=0");
        }
        command.addAll(archive.arguments());
        Arrays.stream(options).filter(option -> option.startsWith("--")).forEach(command::add);
        Path folder = Folders.temporary();
        Path log = folder.resolve("output.log");
        try {
            Node node = new Node(
                    new ProcessBuilder(command)
                            .directory(folder.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start(),
                    log);
            Cleanup.atExit(node);
            return node;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the node has started. */
    public Api api() {
        if (api == null) {
            await().atMost(Duration.ofMinutes(4))
                    .until(() -> !process.isAlive() || STARTED.matcher(log()).find());
            Matcher started = STARTED.matcher(log());
            if (!started.find()) {
                throw new AssertionError("The service did not start:\n" + log());
            }
            api = new Api("http://127.0.0.1:" + started.group(1));
        }
        return api;
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops every file of the node at this size, as a full disk would. It takes "unlimited" too. */
    public void limitFileSize(String bytes) {
        execute("prlimit", "--pid", String.valueOf(process.pid()), "--fsize=" + bytes + ":");
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Waits until the process has ended by itself. */
    public int exitStatus() {
        await().atMost(Duration.ofMinutes(4)).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** Sends SIGKILL and waits for the end. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM and waits for the end. */
    public void terminate() {
        process.destroy();
        await().atMost(Duration.ofMinutes(1)).until(() -> !process.isAlive());
    }

    public void pause() {
        signal("STOP");
    }

    public void resume() {
        signal("CONT");
    }

    @Override
    public void close() {
        kill();
    }

    private void signal(String name) {
        execute("sh", "-c", "kill -" + name + " " + process.pid());
    }

    private static void execute(String... command) {
        try {
            if (new ProcessBuilder(command).start().onExit().join().exitValue() != 0) {
                throw new AssertionError("Could not run " + String.join(" ", command));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
