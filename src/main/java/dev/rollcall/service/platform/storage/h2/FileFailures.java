package dev.rollcall.service.platform.storage.h2;

import dev.rollcall.service.platform.startup.StartupException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** Says why an archive's file cannot be opened, and what to do about it. */
public final class FileFailures {
    private static final String CHOOSE_FOLDER =
            "Give this user the right to write there, or name another folder with --rollcall.data-dir.";

    private FileFailures() {}

    /** Makes the folder and the file if need be, for their owner alone. H2 would open a file that it cannot write for reading, and say nothing. */
    static void requireWritable(Path file) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            Files.createDirectories(folder, permitting("rwx------", folder));
        } catch (IOException failure) {
            throw new StartupException(
                    "The data-dir " + folder + " is not a folder, and cannot be made.", CHOOSE_FOLDER, failure);
        }
        if (!Files.isWritable(folder)) {
            throw new StartupException("The data-dir " + folder + " cannot be written.", CHOOSE_FOLDER);
        }
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw new StartupException("The archive " + file + " is not a file that can be written.", CHOOSE_FOLDER);
        }
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.createFile(file, permitting("rw-------", file));
        }
    }

    private static FileAttribute<?>[] permitting(String permissions, Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    public static StartupException explain(Path file, Exception failure) {
        if (failure instanceof StartupException explained) {
            return explained;
        }
        Throwable root = ExceptionUtils.getRootCause(failure);
        MVStoreException store = ExceptionUtils.throwableOfType(failure, MVStoreException.class);
        SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
        int code = store == null ? 0 : store.getErrorCode();
        if (code == DataUtils.ERROR_FILE_LOCKED) {
            return new StartupException(
                    "The archive " + file + " is in use by another process.",
                    "Stop that process, or name another folder with --rollcall.data-dir. Only PostgreSQL can be shared.",
                    failure);
        }
        if (code == DataUtils.ERROR_WRITING_FAILED || (code == 0 && root instanceof IOException)) {
            return new StartupException(
                    "The archive " + file + " cannot be written to its disk: " + root.getMessage(),
                    "Make room, or name another folder with --rollcall.data-dir. An upgrade needs room for a copy,"
                            + " and so does a repair.",
                    failure);
        }
        boolean unreadable = root instanceof IOException && !(root instanceof EOFException);
        if ((code != 0 && !unreadable) || (sql != null && sql.getErrorCode() == ErrorCode.FILE_CORRUPTED_1)) {
            return new StartupException(
                    "The archive " + file + " is corrupt, or is not an archive: " + firstLine(root),
                    "Restore it from a backup, or move it away to start with an empty one.",
                    failure);
        }
        return new StartupException(
                "The archive " + file + " cannot be opened: " + firstLine(root),
                "Check rollcall.data-dir and the settings under spring.datasource.",
                failure);
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
