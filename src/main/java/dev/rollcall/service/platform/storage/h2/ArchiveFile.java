package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.h2.mvstore.DataUtils;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * The file of an H2 archive, and what is done to it while no database has it open.
 *
 * @param base the file's path without H2's ending
 * @param options the operator's settings for H2, each after a semicolon
 */
public record ArchiveFile(Path base, String options, String user, String password) {
    private static final Logger LOG = LoggerFactory.getLogger(ArchiveFile.class);
    private static final int BUFFER_BYTES = 1 << 20;

    private static final List<String> DEFAULT_OPTIONS = List.of(
            // Without this, H2 loses fresh commits on kill -9.
            "WRITE_DELAY=0",
            // The compaction on closing is reported to lose rows (h2database/h2database#4247).
            "MAX_COMPACT_TIME=0",
            // A reused result can be stale (h2database/h2database#4208).
            "OPTIMIZE_REUSE_RESULTS=FALSE",
            // Each commit writes whole pages anew. Compressed and plain ones may be mixed.
            "COMPRESS=TRUE",
            "TIME ZONE=UTC",
            "DB_CLOSE_ON_EXIT=FALSE",
            "TRACE_LEVEL_FILE=0",
            "QUERY_CACHE_SIZE=64");

    /** From a path as H2's URLs have it: it may start with {@code ~}, and be followed by options. */
    public static ArchiveFile of(String location, String user, String password) {
        String path = location.split(";", 2)[0];
        return new ArchiveFile(Path.of(FileUtils.toRealPath(path)), location.substring(path.length()), user, password);
    }

    public Path path() {
        return Path.of(base + ".mv.db");
    }

    /** Each of its connections opens the database, unless another one has. */
    public DataSource source(boolean readOnly) {
        StringBuilder url = new StringBuilder("jdbc:h2:" + UninterruptibleFiles.name(base.toString()) + options);
        for (String option : DEFAULT_OPTIONS) {
            if (!options.toUpperCase(Locale.ROOT).contains(";" + option.substring(0, option.indexOf('=') + 1))) {
                url.append(';').append(option);
            }
        }
        return new DriverManagerDataSource(url + (readOnly ? ";ACCESS_MODE_DATA=r" : ""), user, password);
    }

    /** Whether it can be opened without a {@link #repair}. */
    public boolean isSound() {
        return isEmpty() || ChunkRepair.isSound(name());
    }

    /** Mends what a kill or a power cut has left. If that drops any commit, it warns and keeps the file as it was. */
    public void repair() {
        repair(Long.MAX_VALUE, this::keepDamagedCopy);
    }

    /** The same for a file that is itself a copy. */
    public void repair(Runnable beforeLoss) {
        repair(Long.MAX_VALUE, beforeLoss);
    }

    /** The commit that failed has been reported as such, and the disk has no room to spare for a copy. */
    void repairAfterFailedWrite(long forcedVersion) {
        repair(forcedVersion, this::keepDamagedCopy);
    }

    /**
     * Changes a copy, and then puts the copy in this file's place. H2 commits after each change of a table's shape, so
     * a kill in the middle of a migration would leave the file itself between two versions.
     */
    public void changeAtomically(Consumer<DataSource> change) throws IOException, SQLException {
        // Beside the file itself, which may be the target of a link.
        Path real = Files.exists(path()) ? path().toRealPath() : path();
        ArchiveFile draft = at(real.resolveSibling(base.getFileName() + "-upgrade"));
        try (FileChannel original = lock(false)) {
            // Nobody needs the draft until it is whole, and H2 forces it on closing.
            DurableChannel.deferForces(draft.path(), true);
            try {
                copy(original, draft);
                DataSource source = draft.source(false);
                try (Connection unused = source.getConnection()) {
                    change.accept(source);
                }
                // H2 keeps quiet about a write that fails while it closes.
                draft.repair(() -> {});
            } catch (IOException | SQLException | RuntimeException failure) {
                Files.deleteIfExists(draft.path());
                throw failure;
            } finally {
                DurableChannel.deferForces(draft.path(), false);
            }
        }
        FileUtils.moveAtomicReplace(draft.name(), UninterruptibleFiles.name(real.toString()));
    }

    /** Makes a copy in another folder, unless the file is in use. */
    public ArchiveFile copyTo(Path folder) throws IOException {
        ArchiveFile copy = at(folder.resolve(base.getFileName()));
        try (FileChannel original = lock(true)) {
            copy(original, copy);
        }
        return copy;
    }

    /** What tells the file at this path from any other. Null if there is none, or if no open file can be deleted. */
    @Nullable
    Object identity() {
        try {
            return Files.readAttributes(path(), BasicFileAttributes.class).fileKey();
        } catch (IOException missing) {
            return null;
        }
    }

    long size() {
        return FileUtils.size(name());
    }

    boolean isEmpty() {
        return size() == 0;
    }

    /** Whether the file could grow by a megabyte. Only a write shows quotas and limits on a file's size. */
    boolean hasRoom() {
        String probe = UninterruptibleFiles.name(base + ".probe");
        try (FileChannel file = FileUtils.open(probe, "rw")) {
            file.write(ByteBuffer.allocate(BUFFER_BYTES), size());
            file.force(true);
            return true;
        } catch (IOException full) {
            return false;
        } finally {
            FileUtils.tryDelete(probe);
        }
    }

    private void repair(long enough, Runnable beforeLoss) {
        if (!isSound() && !ChunkRepair.repair(name(), enough)) {
            beforeLoss.run();
            ChunkRepair.repair(name(), 0);
        }
    }

    private ArchiveFile at(Path otherBase) {
        return new ArchiveFile(otherBase, options, user, password);
    }

    private String name() {
        return UninterruptibleFiles.name(path().toString());
    }

    /** Takes the lock that H2 takes, until the channel is closed. */
    private FileChannel lock(boolean shared) throws IOException {
        FileChannel channel = FileUtils.open(name(), shared ? "r" : "rw");
        try {
            if (channel.tryLock(0, Long.MAX_VALUE, shared) != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            LOG.debug("This process has the archive open", heldInThisProcess);
        }
        channel.close();
        throw DataUtils.newMVStoreException(DataUtils.ERROR_FILE_LOCKED, "The file is locked: {0}", path());
    }

    private void copy(FileChannel original, ArchiveFile target) throws IOException {
        try (FileChannel copy = FileUtils.open(target.name(), "rw")) {
            if (Files.isWritable(path()) && Files.getFileAttributeView(path(), PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(target.path(), Files.getPosixFilePermissions(path()));
            }
            copy.truncate(0);
            ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
            while (original.read(buffer.clear()) > 0) {
                FileUtils.writeFully(copy, buffer.flip());
            }
        }
    }

    /** No earlier copy is replaced: it may be the one that matters. */
    private void keepDamagedCopy() {
        Path copy = Path.of(path() + ".damaged");
        for (int number = 2; Files.exists(copy); number++) {
            copy = Path.of(path() + ".damaged-" + number);
        }
        try {
            Files.copy(path(), copy);
            try (FileChannel kept = FileChannel.open(copy, StandardOpenOption.WRITE)) {
                kept.force(true);
            }
            UninterruptibleFiles.forceFolder(copy.resolveSibling(""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        LOG.warn(
                "The archive's latest commits are not whole, as after a power cut or damage to the disk. It goes on"
                        + " from the last whole one. The file as it was found is {}",
                copy);
    }
}
