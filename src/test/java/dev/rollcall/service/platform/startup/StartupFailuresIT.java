package dev.rollcall.service.platform.startup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.Node;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A start that fails says why in a few lines, and what to do. */
class StartupFailuresIT {
    private static final Archive NONE = new Archive(Database.H2, "", List.of());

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
        assertRefused(TestApp.on(Database.H2).archive(), "in use", "--logging.file.name=" + log);
        assertThat(log).content().contains("Rollcall did not start. ", "in use", "Stop that process");
    }

    @Test
    void aCorruptArchive() throws IOException {
        Archive archive = Database.H2.fresh();
        Files.writeString(archive.file().path(), "Not an archive. ".repeat(1000));
        assertRefused(archive, "corrupt");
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
        assertRefused(archive, "newer version");
    }

    private static void assertRefused(Archive archive, String words, String... settings) {
        String[] options = Arrays.copyOf(settings, settings.length + 1);
        options[settings.length] = Node.QUICK_START;
        try (Node node = Node.start(archive, options)) {
            assertThat(node.exitStatus()).as(node.log()).isOne();
            assertThat(node.log()).doesNotContain("\tat ", "secret", "BeanCreation");
            List<String> lines = node.log().lines().toList();
            assertThat(lines).hasSizeLessThan(10);
            assertThat(String.join("\n", lines.subList(lines.size() - 2, lines.size())))
                    .startsWith("Rollcall did not start. ")
                    .contains(words);
        }
    }
}
