package dev.rollcall.service.platform.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.h2.engine.Session;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** The H2 file under a full disk, interrupts and damage. */
class H2DatabaseTest {
    private final Path folder = Folders.temporary();
    private final Path file = ArchiveUse.fileIn(folder).path();
    private final Random random = new Random(1);

    @Test
    void aFullDiskLeavesItReadableAndRoomMakesItWritableAgain() throws SQLException {
        AtomicBoolean full = new AtomicBoolean();
        RecordedFiles.watch(folder, change -> {
            if (full.get() && change instanceof FileChange.Write write) {
                write.tornAfter(100).applyIn(folder);
                throw new IOException("No space left on device");
            }
        });
        Map<String, Integer> acknowledged;
        try (ArchiveUse use = new ArchiveUse(folder)) {
            use.commitSomething(random);
            acknowledged = use.content();
            JdbcTemplate jdbc = new JdbcTemplate(use.database);
            Long batches = jdbc.queryForObject("SELECT COUNT(*) FROM batch", Long.class);

            full.set(true);
            assertThatThrownBy(() -> jdbc.update("DELETE FROM batch")).hasRootCauseInstanceOf(IOException.class);
            use.database.maintain();
            assertThat(use.database.failure()).containsInstanceOf(IOException.class);
            assertThat(jdbc.queryForObject("SELECT COUNT(*) FROM batch", Long.class))
                    .isPositive()
                    .isEqualTo(batches);

            full.set(false);
            use.database.maintain();
            assertThat(use.database.failure()).isEmpty();
            assertThat(jdbc.update("UPDATE archive_total SET experiments = 1")).isOne();
        }
        try (ArchiveUse use = new ArchiveUse(folder)) {
            assertThat(use.content()).isEqualTo(acknowledged);
        }
        assertThat(folder.toFile().list()).containsExactly("rollcall.mv.db");
    }

    @Test
    void anInterruptedThreadDoesNotCloseTheFile() throws SQLException {
        try (ArchiveUse use = new ArchiveUse(folder)) {
            Thread.currentThread().interrupt();
            try {
                use.commitSomething(random);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            assertThat(use.database.failure()).isEmpty();
            assertThat(use.content()).isNotEmpty();
        }
    }

    @Test
    void resultsAreNeverReused() throws SQLException {
        try (ArchiveUse use = new ArchiveUse(folder)) {
            Session session =
                    use.database.getConnection().unwrap(JdbcConnection.class).getSession();
            assertThat(((SessionLocal) session).getDatabase().getOptimizeReuseResults())
                    .isFalse();
        }
    }

    @Test
    void aDamagedFileIsRefusedAndLeftAsItIs() throws IOException, SQLException {
        try (ArchiveUse use = new ArchiveUse(folder)) {
            use.commitSomething(random);
        }
        byte[] whole = Files.readAllBytes(file);
        byte[] noise = new byte[whole.length];
        random.nextBytes(noise);
        byte[] headerOnly = noise.clone();
        System.arraycopy(whole, 0, headerOnly, 0, 8192);
        for (byte[] damaged : new byte[][] {
            noise, headerOnly, Arrays.copyOf(whole, whole.length / 2), Arrays.copyOf(whole, 8192), {1, 2, 3}
        }) {
            Files.write(file, damaged);
            assertThatThrownBy(() -> new ArchiveUse(folder))
                    .isInstanceOf(StartupException.class)
                    .hasMessageContainingAll("corrupt", "backup");
            assertThat(file).hasBinaryContent(damaged);
        }
    }

    @Test
    void afterAPowerCutItGoesOnFromTheLastWholeCommitAndKeepsWhatItFound() throws IOException, SQLException {
        Map<String, Integer> onDisk;
        AtomicBoolean losing = new AtomicBoolean();
        Path disk = Folders.temporary();
        RecordedFiles.watch(folder, change -> {
            // The disk takes the header, which names the newest commit, and not that commit.
            if (!losing.get() || (change instanceof FileChange.Write write && write.position() == 0)) {
                change.applyIn(disk);
            }
        });
        try (ArchiveUse use = new ArchiveUse(folder)) {
            use.commitSomething(random);
            onDisk = use.content();
            losing.set(true);
            for (int i = 0; i < 5; i++) {
                use.commitSomething(random);
            }
            Compaction.run(use.database.store());
            use.kill();
        }
        byte[] found = Files.readAllBytes(disk.resolve("rollcall.mv.db"));
        try (ArchiveUse use = new ArchiveUse(disk)) {
            assertThat(use.content()).isEqualTo(onDisk);
        }
        assertThat(disk.resolve("rollcall.mv.db.damaged")).hasBinaryContent(found);
    }
}
