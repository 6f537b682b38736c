package dev.rollcall.cli;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.rollcall.lab.bundle.BundleDocument;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where {@code --export} writes. An earlier file is replaced only by a whole bundle. */
record ExportFile(Path path) {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    /** As many as Linux follows. */
    private static final int MAX_LINKS = 40;

    /**
     * Asked before the run, which may take hours.
     *
     * @param input the bytes that are to be run. By these the spec's file is known even if it came through a pipe
     */
    void requireWritable(byte[] input) throws IOException {
        String fault = fault(input);
        if (fault != null) {
            throw new FileSystemException("--export " + path, null, fault);
        }
    }

    void write(BundleDocument bundle) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A device or a pipe holds nothing to keep, and must not be replaced.
            writeInPlace(bundle);
            return;
        }
        Path file = followLinks();
        Path draft = file.resolveSibling(".rollcall-" + UUID.randomUUID() + ".tmp");
        if (!Files.isWritable(draft.getParent())) {
            writeInPlace(bundle);
            return;
        }
        try {
            writeDraft(bundle, draft, file);
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException irreplaceable) {
                // A single file that is mounted into a container can be written, but not replaced.
                writeInPlace(bundle);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private @Nullable String fault(byte[] input) throws IOException {
        if (path.toString().equals("-")) {
            return "must be a file, since the table goes to standard output";
        }
        if (Files.isDirectory(path)) {
            return "is a folder, not a file";
        }
        if (!Files.exists(path)) {
            Path folder = followLinks().getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                return "there is no folder " + folder;
            }
            return Files.isWritable(folder) ? null : "permission denied";
        }
        if (!Files.isWritable(path)) {
            return "permission denied";
        }
        if (!Files.isRegularFile(path)) {
            return null;
        }
        if (Files.size(path) == input.length && Arrays.equals(Files.readAllBytes(path), input)) {
            return "would overwrite the file to run";
        }
        return Files.exists(STANDARD_OUTPUT) && Files.isSameFile(path, STANDARD_OUTPUT)
                ? "is also where the table goes"
                : null;
    }

    /** A link stays a link, even to a file that does not exist yet. */
    private Path followLinks() throws IOException {
        Path file = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException("--export " + path, null, "is a loop of links");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    private static void writeDraft(BundleDocument bundle, Path draft, Path earlier) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
            PosixFileAttributeView access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (access != null && Files.exists(earlier)) {
                var permissions = Files.getPosixFilePermissions(earlier);
                if (!permissions.equals(access.readAttributes().permissions())) {
                    access.setPermissions(permissions);
                }
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            bundle.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    private void writeInPlace(BundleDocument bundle) throws IOException {
        OutputStream file = Files.newOutputStream(path);
        try (file) {
            OutputStream out = new BufferedOutputStream(file);
            bundle.writeTo(out);
            out.flush();
        }
    }
}
