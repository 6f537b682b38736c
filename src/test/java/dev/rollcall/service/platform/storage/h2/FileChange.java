package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;

/** One change to a file, which can be made again in another folder. */
sealed interface FileChange {
    String file();

    void applyIn(Path folder) throws IOException;

    /** Bytes written at a position. */
    @SuppressWarnings("ArrayRecordComponent")
    record Write(String file, long position, byte[] bytes) implements FileChange {
        @Override
        public void applyIn(Path folder) throws IOException {
            try (RandomAccessFile target =
                    new RandomAccessFile(folder.resolve(file).toFile(), "rw")) {
                target.seek(position);
                target.write(bytes);
            }
        }

        /** What a kill or a full disk leaves of it. */
        Write tornAfter(int length) {
            return part(0, length);
        }

        Write part(int from, int to) {
            return new Write(file, position + from, Arrays.copyOfRange(bytes, from, to));
        }
    }

    /** A file cut short. */
    record Truncate(String file, long size) implements FileChange {
        @Override
        public void applyIn(Path folder) throws IOException {
            try (RandomAccessFile target =
                    new RandomAccessFile(folder.resolve(file).toFile(), "rw")) {
                target.setLength(Math.min(size, target.length()));
            }
        }
    }

    /** All earlier changes to a file made safe from a power cut. */
    record Force(String file) implements FileChange {
        @Override
        public void applyIn(Path folder) {}
    }

    /** A file put in another's place. */
    record Rename(String file, String target) implements FileChange {
        @Override
        public void applyIn(Path folder) throws IOException {
            Files.move(folder.resolve(file), folder.resolve(target), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
