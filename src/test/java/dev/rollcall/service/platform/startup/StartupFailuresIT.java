package dev.rollcall.service.platform.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rollcall.service.RollcallApplication;
import dev.rollcall.service.platform.storage.h2.H2Database;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.Node;
import dev.rollcall.support.OnBothDatabases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;

/** A start that fails says why in a few lines, and what to do. One runs as a process, and the rest in this JVM. */
class StartupFailuresIT {
    private static final Archive NONE = new Archive(Database.H2, "", List.of());
    private static final String[] NEVER_SHOWN = {"\tat ", "secret", "BeanCreation"};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spring.datasource.url=postgres://me:secret@127.0.0.1/lab | jdbc:postgresql://HOST
            --rollcall.data-dir=a;b                                    | data-dir holds a ';'
            --rollcall.workers=-1                                      | rollcall.workers must be from 0
            --rollcall.queue-limit=many                                | rollcall.queue-limit cannot be 'many'
            --rollcall.api-token=a secret                              | printable ASCII
            --rollcall.plugins=missing                                 | missing
            --server.ssl.key-store=missing.p12                         | missing.p12
            """)
    void aFaultySettingIsNamed(String setting, String words) {
        assertRefused(NONE, words, setting);
    }

    @Test
    void aFolderThatCannotBeMade() throws IOException {
        Path file = Files.createFile(Folders.temporary().resolve("file"));
        assertRefused(NONE, "--rollcall.data-dir", "--rollcall.data-dir=" + file.resolve("data"));
    }

    @Test
    void anArchiveInUseIsNamedInTheLogFileToo() {
        Path log = Folders.temporary().resolve("rollcall.log");
        Archive archive = Database.H2.fresh();
        try (H2Database unused = H2Database.open(archive.file(), () -> {});
                Node node = Node.start(archive, "--logging.file.name=" + log, Node.QUICK_START)) {
            assertThat(node.exitStatus()).as(node.log()).isOne();
            assertThat(node.log()).doesNotContain(NEVER_SHOWN);
            List<String> lines = node.log().lines().toList();
            assertThat(lines).hasSizeLessThan(10);
            assertThat(lines.get(lines.size() - 2))
                    .startsWith("Rollcall did not start. ")
                    .contains("in use");
        }
        assertThat(log).content().contains("Rollcall did not start. ", "in use", "Stop that process");
    }

    @Test
    void aCorruptArchive() throws IOException {
        Archive archive = Database.H2.fresh();
        Files.writeString(archive.file().path(), "Not an archive. ".repeat(1000));
        assertRefused(archive, "corrupt", "--rollcall.workers=0");
    }

    @Test
    void aPortInUseAndADatabaseThatIsNotThere() throws IOException {
        int port;
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = taken.getLocalPort();
            assertRefused(NONE, "Port " + port + " is in use", "--server.port=" + port);
        }
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/lab";
        assertRefused(NONE, url + " cannot be reached", "--spring.datasource.url=" + url + "?password=secret");
    }

    @OnBothDatabases
    void anArchiveOfANewerVersion(Database database) {
        Archive archive = database.fresh();
        archive.upgrade();
        archive.jdbc().sql("""
                        INSERT INTO "flyway_schema_history"
                        VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'sa', CURRENT_TIMESTAMP, 1, TRUE)""").update();
        assertRefused(archive, "newer version", "--rollcall.workers=0");
    }

    /** A setting that is given twice has both values, so the folder and the port are named only if it does not. */
    private static void assertRefused(Archive archive, String words, String setting) {
        List<String> arguments = new ArrayList<>(archive.arguments());
        arguments.add(setting);
        for (String usual : List.of("--server.port=0", "--rollcall.data-dir=" + Folders.temporary())) {
            if (arguments.stream().noneMatch(given -> given.startsWith(usual.split("=", 2)[0]))) {
                arguments.add(usual);
            }
        }
        SpringApplication service = RollcallApplication.service();
        service.setRegisterShutdownHook(false);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(log, true, UTF_8));
        try {
            Throwable failure = catchThrowable(
                    () -> service.run(arguments.toArray(String[]::new)).close());
            assertThat(StartupReport.of(failure))
                    .contains(words)
                    .doesNotContain(NEVER_SHOWN)
                    .hasLineCount(2);
        } finally {
            System.setOut(console);
        }
        assertThat(log.toString(UTF_8)).doesNotContain(NEVER_SHOWN);
        assertThat(log.toString(UTF_8).lines()).hasSizeLessThan(8);
    }
}
