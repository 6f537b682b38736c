package dev.rollcall.service.platform.storage.h2;

import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;

/** Keeps the H2 file in proportion to its contents: WRITE_DELAY=0 turns off the H2 thread that would. */
final class Compaction {
    private static final long SLACK_BYTES = 8 << 20;
    private static final int PAUSE_MILLISECONDS = 150;

    private Compaction() {}

    static boolean isDue(MVStore store) {
        FileStore<?> file = store.getFileStore();
        long liveBytes = file.size() * file.getFillRate() / 100 * file.getChunksFillRate() / 100;
        return file.size() > 2 * liveBytes + SLACK_BYTES;
    }

    static void run(MVStore store) {
        // H2 drops the time for which it keeps old data against a power cut, and does not put it back.
        int retention = store.getRetentionTime();
        store.sync();
        try {
            store.compactFile(PAUSE_MILLISECONDS);
            store.sync();
        } finally {
            store.setRetentionTime(retention);
        }
    }
}
