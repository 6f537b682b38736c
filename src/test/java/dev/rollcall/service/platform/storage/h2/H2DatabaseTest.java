package dev.rollcall.service.platform.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.support.Folders;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.h2.engine.Session;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
            use.database.compact();
            use.kill();
        }
        byte[] found = Files.readAllBytes(disk.resolve("rollcall.mv.db"));
        try (ArchiveUse use = new ArchiveUse(disk)) {
            assertThat(use.content()).isEqualTo(onDisk);
        }
        assertThat(disk.resolve("rollcall.mv.db.damaged")).hasBinaryContent(found);
    }

    /** The file's header names none of these commits. */
    @ParameterizedTest
    @CsvSource({"first, 0", "middle, 0", "last, 0", "all, 0", "first, 12", "middle, 12", "last, 12"})
    void aLateCommitThatHasLostBlocksIsNeverDroppedInSilence(String blocks, int later)
            throws IOException, SQLException {
        List<FileChange.Write> writes = new ArrayList<>();
        RecordedFiles.watch(folder, change -> {
            if (change instanceof FileChange.Write write && write.position() > 0) {
                writes.add(write);
            }
        });
        Map<String, Integer> before;
        try (ArchiveUse use = new ArchiveUse(folder)) {
            use.commitSomething(random);
            before = use.content();
            JdbcTemplate jdbc = new JdbcTemplate(use.database);
            for (int i = 0; i <= later; i++) {
                jdbc.update(
                        "INSERT INTO batch (id, search_text, row_count, varied, created_at)"
                                + " VALUES (?, ?, 1, '', CURRENT_TIMESTAMP)",
                        "late" + i,
                        new BigInteger(150_000, random).toString(32));
            }
            use.kill();
        }
        FileChange.Write chunk = writes.get(writes.size() - 1 - later);
        int length = chunk.bytes().length;
        int from = Map.of("middle", 4096, "last", length - 4096).getOrDefault(blocks, 0);
        new FileChange.Write(chunk.file(), chunk.position() + from, new byte[blocks.equals("all") ? length : 4096])
                .applyIn(folder);
        byte[] found = Files.readAllBytes(file);
        Path earlier = Files.writeString(Path.of(file + ".damaged"), "an earlier copy");

        for (int start = 1; start <= 2; start++) {
            try (ArchiveUse use = new ArchiveUse(folder)) {
                assertThat(use.content()).isEqualTo(before);
                use.kill();
            }
        }
        assertThat(earlier).hasContent("an earlier copy");
        assertThat(Path.of(file + ".damaged-2")).hasBinaryContent(found);
        assertThat(Path.of(file + ".damaged-3")).doesNotExist();
    }
}
