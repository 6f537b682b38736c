package dev.rollcall.cli;

import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.input.Compression;
import dev.rollcall.lab.input.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/** Where {@code --export} writes. An earlier file is replaced only by a whole bundle. */
record ExportFile(Path path) {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    /**
     * Asked before the run, which may take hours.
     *
     * @param input the bytes that are to be run. By these the spec's file is known even if it came through a pipe
     */
    void requireWritable(byte[] input) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        refuseIf(path.toString().equals("-"), "must be a file, since the table goes to standard output");
        refuseIf(Files.isDirectory(path), "is a folder, not a file");
        refuseIf(folder == null || !Files.isDirectory(folder), "there is no folder " + folder);
        if (!Files.exists(path)) {
            // Trying it covers links too.
            Files.newOutputStream(path).close();
            Files.delete(path.toRealPath());
            return;
        }
        refuseIf(!Files.isWritable(path), "permission denied");
        if (Files.isRegularFile(path)) {
            refuseIf(holds(input), "would overwrite the file to run");
            boolean isOutput = Files.exists(STANDARD_OUTPUT) && Files.isSameFile(path, STANDARD_OUTPUT);
            refuseIf(isOutput, "is also where the table goes");
        }
    }

    /** Whether the file has these bytes, gzipped or not. */
    private boolean holds(byte[] content) throws IOException {
        try (InputStream file = Files.newInputStream(path)) {
            return Arrays.equals(Compression.undo(file).readNBytes(content.length + 1), content);
        } catch (AccessDeniedException | InvalidInputException unreadable) {
            // Such a file cannot be the one that has just been read.
            return false;
        }
    }

    void write(BundleDocument bundle) throws IOException {
        boolean replaces = Files.isRegularFile(path);
        Path file = replaces ? path.toRealPath() : path.toAbsolutePath();
        // A device, a pipe or a link to nothing holds nothing to keep, and must stay what it is.
        if ((!replaces && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) || !Files.isWritable(file.getParent())) {
            writeTo(file, bundle);
            return;
        }
        Path draft = Files.createFile(file.resolveSibling(".rollcall-" + UUID.randomUUID() + ".tmp"));
        try {
            // Some file systems refuse to set any permissions, even those that a file has.
            if (replaces
                    && PathUtils.isPosix(file)
                    && !Files.getPosixFilePermissions(file).equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            writeTo(draft, bundle);
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException irreplaceable) {
                // A single file that is mounted into a container can be written, but not replaced.
                writeTo(file, bundle);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeTo(Path file, BundleDocument bundle) throws IOException {
        try (FileOutputStream target = new FileOutputStream(file.toFile())) {
            OutputStream out = new BufferedOutputStream(target);
            bundle.writeTo(out);
            out.flush();
            if (Files.isRegularFile(file)) {
                target.getFD().sync();
            }
        }
    }

    private void refuseIf(boolean isAtFault, String reason) throws FileSystemException {
        if (isAtFault) {
            throw new FileSystemException("--export " + path, null, reason);
        }
    }
}
