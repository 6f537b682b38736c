package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The files that a power cut leaves. What was forced is there. Of the rest, the disk has taken any pieces, whichever
 * was written first, and a file may have grown by bytes that never came.
 */
final class PowerCut {
    private static final int[] PIECE_BYTES = {512, 4096, 4096, Integer.MAX_VALUE};
    private static final double[] LOSS = {0.01, 0.1, 0.5, 0.9};

    private final Path folder;
    private final Random random;
    private final int pieceBytes;
    private final double loss;
    private final Set<FileChange> withAnEnd = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Makes the changes in the folder, or what is left of them. */
    PowerCut(Path folder, List<FileChange> changes, Random random) throws IOException {
        this.folder = folder;
        this.random = random;
        pieceBytes = PIECE_BYTES[random.nextInt(PIECE_BYTES.length)];
        loss = LOSS[random.nextInt(LOSS.length)];
        boolean[] forced = forced(changes);
        for (int i = 0; i < changes.size(); i++) {
            FileChange change = changes.get(i);
            if (forced[i] || change instanceof FileChange.Rename) {
                change.applyIn(folder);
            } else if (change instanceof FileChange.Write write) {
                applyPieces(write);
            } else if (random.nextBoolean()) {
                change.applyIn(folder);
            }
        }
    }

    Path folder() {
        return folder;
    }

    /** Whether the first or the last piece of this write is there, though it was not forced. */
    boolean keptAnEndOf(FileChange write) {
        return withAnEnd.contains(write);
    }

    private static boolean[] forced(List<FileChange> changes) {
        boolean[] forced = new boolean[changes.size()];
        Set<String> forcedLater = new HashSet<>();
        for (int i = changes.size() - 1; i >= 0; i--) {
            FileChange change = changes.get(i);
            if (change instanceof FileChange.Force) {
                forcedLater.add(change.file());
            } else if (change instanceof FileChange.Rename rename) {
                forcedLater.remove(rename.file());
                if (forcedLater.remove(rename.target())) {
                    forcedLater.add(rename.file());
                }
            }
            forced[i] = forcedLater.contains(change.file());
        }
        return forced;
    }

    private void applyPieces(FileChange.Write write) throws IOException {
        int length = write.bytes().length;
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve(write.file()).toFile(), "rw")) {
            if (random.nextBoolean()) {
                file.setLength(Math.max(file.length(), write.position() + length));
            }
        }
        int step = Math.min(pieceBytes, length);
        for (int from = 0; from < length; from += step) {
            if (random.nextDouble() >= loss) {
                write.part(from, Math.min(from + step, length)).applyIn(folder);
                if (from == 0 || from + step >= length) {
                    withAnEnd.add(write);
                }
            }
        }
    }
}
