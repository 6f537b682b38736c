package dev.rollcall.service.platform.storage.h2;

import java.time.Duration;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** Keeps the H2 file in proportion to its contents: WRITE_DELAY=0 turns off the H2 thread that would. */
final class Compaction {
    private static final long SLACK_BYTES = 8 << 20;
    private static final int STEP_BYTES = 16 << 20;
    private static final int FILL_PERCENT = 90;
    private static final Duration PAUSE = Duration.ofMillis(150);

    private Compaction() {}

    static boolean isDue(MVStore store) {
        FileStore<?> file = store.getFileStore();
        long liveBytes = file.size() * file.getFillRate() / 100 * file.getChunksFillRate() / 100;
        return file.size() > 2 * liveBytes + SLACK_BYTES;
    }

    /** The steps of H2's own {@code compactFile}, with the force between them that lets go of the old chunks. */
    static void run(MVStore store, Runnable force) {
        long start = System.nanoTime();
        int retention = store.getRetentionTime();
        store.setRetentionTime(0);
        try {
            boolean rewrote;
            do {
                rewrote = store.compact(FILL_PERCENT, STEP_BYTES);
                store.commit();
                force.run();
                ((RandomAccessStore) store.getFileStore()).compactMoveChunks(FILL_PERCENT, STEP_BYTES, store);
            } while (rewrote && System.nanoTime() - start < PAUSE.toNanos());
        } finally {
            store.setRetentionTime(retention);
        }
    }
}
