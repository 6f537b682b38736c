package dev.rollcall.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** Empty folders outside the checkout, removed when the tests end. */
public final class Folders {
    private Folders() {}

    public static Path temporary() {
        try {
            Path folder = Files.createTempDirectory("rollcall-");
            Cleanup.atExit(() -> FileSystemUtils.deleteRecursively(folder));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
