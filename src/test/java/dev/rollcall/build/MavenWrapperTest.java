package dev.rollcall.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code mvnw} with a PATH of its own, against a file server on loopback that holds a stand-in for Maven. */
class MavenWrapperTest {
    private static final List<String> TOOLS = List.of(
            "sh",
            "sed",
            "tr",
            "cut",
            "dirname",
            "mkdir",
            "mktemp",
            "rm",
            "mv",
            "tar",
            "gzip",
            "curl",
            "wget",
            "sha512sum",
            "shasum");

    private final AtomicInteger downloads = new AtomicInteger();
    private Path home;
    private HttpServer server;
    private String sum;

    private record Run(int status, String output) {}

    @BeforeEach
    void serveAnArchive(@TempDir Path temporary) throws Exception {
        home = Files.createDirectories(temporary.resolve("a home with spaces/bin"))
                .getParent();
        for (String tool : TOOLS) {
            for (String folder : System.getenv("PATH").split(":", -1)) {
                Path forwarder = home.resolve("bin").resolve(tool);
                if (Files.isExecutable(Path.of(folder, tool)) && !Files.exists(forwarder)) {
                    script(forwarder, "exec '" + Path.of(folder, tool) + "' \"$@\"");
                }
            }
        }
        Files.copy(Path.of("mvnw"), home.resolve("mvnw"));
        script(home.resolve("apache-maven/bin/mvn"), "echo \"downloaded: $1|$2\"; exit 7");
        assertThat(run("tar", "-czf", "maven.tar.gz", "apache-maven").status()).isZero();
        byte[] archive = Files.readAllBytes(home.resolve("maven.tar.gz"));
        sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(archive));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/maven.tar.gz", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void withoutMavenItDownloadsOnceAndPassesOnArgumentsAndStatus() throws Exception {
        assertThat(mvnw("/maven.tar.gz", sum).output()).endsWith("downloaded: verify|-Dname=a b\n");
        assertThat(mvnw("/maven.tar.gz", sum)).isEqualTo(new Run(7, "downloaded: verify|-Dname=a b\n"));
        assertThat(downloads).hasValue(1);
    }

    @Test
    void anArchiveWithAnotherSumIsNeitherRunNorKept() throws Exception {
        Run run = mvnw("/maven.tar.gz", "0".repeat(128));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).contains("SHA-512", sum).doesNotContain("downloaded:");
        assertThat(home.resolve(".m2/wrapper/dists")).isEmptyDirectory();
    }

    @Test
    void aFailedDownloadSaysWhatToDo() throws Exception {
        Run run = mvnw("/gone.tar.gz", sum);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).contains("could not download", "install Maven 3.8 or newer");
    }

    @ParameterizedTest
    @CsvSource({"3.6.3, downloaded", "3.8.7, installed", "3.10.0, installed", "4.0.0-rc-4, installed"})
    void anInstalledMavenIsUsedFromVersion38(String version, String used) throws Exception {
        script(
                home.resolve("bin/mvn"),
                "[ \"$2\" = --version ] && echo 'Apache Maven " + version + "' || echo \"installed: $1\"");
        assertThat(mvnw("/maven.tar.gz", sum).output()).contains(used + ": verify");
    }

    private Run mvnw(String path, String expectedSum) throws Exception {
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + path;
        Files.writeString(
                Files.createDirectories(home.resolve(".mvn/wrapper")).resolve("maven-wrapper.properties"),
                "distributionUrl=" + url + "\r\ndistributionSha512Sum=" + expectedSum + "\r\n");
        return run("sh", "./mvnw", "verify", "-Dname=a b");
    }

    private Run run(String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Arrays.asList(command))
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", home.resolve("bin").toString());
        builder.environment().put("HOME", home.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }

    private static void script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
