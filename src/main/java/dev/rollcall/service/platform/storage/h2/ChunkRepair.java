package dev.rollcall.service.platform.storage.h2;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.SingleFileStore;

/**
 * Finishes H2's recovery from a kill, before the database is opened.
 *
 * <p>The file is a set of chunks, one for each commit, and a table in the newest says where the others lie. A kill can
 * leave that table naming places that have been reused. H2's {@code findLastChunkWithCompleteValidChunkSet} corrects
 * such entries in memory only. A clean stop then marks the file as sound, the next start trusts the old table, and two
 * chunks claim one place: "Double mark". H2 also settles for the first whole commit that its header leads to, which
 * need not be the newest. So this scans the whole file for the newest, and writes the corrected table back.
 */
final class ChunkRepair extends SingleFileStore {
    /** H2 drops a dead chunk only after later commits have been made. */
    private static final int MAX_COMMITS = 10;

    private final boolean scanning;

    private ChunkRepair(boolean scanning) {
        super(new HashMap<>());
        this.scanning = scanning;
    }

    /** Whether the file was closed cleanly, and every chunk lies where the table says. It writes nothing. */
    static boolean isSound(String file) {
        ChunkRepair chunks = new ChunkRepair(false);
        chunks.open(file, true, null);
        try (MVStore store = chunks.load()) {
            Map<String, String> table = store.getLayoutMap();
            return chunks.wasClosedCleanly()
                    && store.getCurrentVersion() == chunks.headerVersion()
                    && chunks.all().stream().allMatch(chunk -> chunks.isIntact(chunk) && isAsListed(chunk, table));
        } catch (MVStoreException unsound) {
            return false;
        }
    }

    /**
     * Makes the file sound. A kill in the middle leaves it for the next call.
     *
     * @param beforeLoss is run first if commits that the header names are gone, as after a power cut
     */
    static void repair(String file, Runnable beforeLoss) {
        ChunkRepair chunks = new ChunkRepair(true);
        chunks.open(file, false, null);
        MVStore store = chunks.load();
        try {
            if (store.getCurrentVersion() < chunks.headerVersion()) {
                if (chunks.wasClosedCleanly() || !chunks.hasPersistentData()) {
                    throw corrupt("Its latest commits are missing");
                }
                beforeLoss.run();
            }
            if (chunks.hasPersistentData()) {
                store.setRetentionTime(0);
                store.setVersionsToKeep(0);
                store.executeFilestoreOperation(chunks::writeTable);
                store.close(0);
            }
        } finally {
            store.closeImmediately();
        }
    }

    /** The argument asks for the full scan alone. H2's recovery mode would also read a damaged page as empty. */
    @Override
    protected void readStoreHeader(boolean recoveryMode) {
        super.readStoreHeader(scanning);
    }

    private MVStore load() {
        try {
            return new MVStore.Builder()
                    .adoptFileStore(this)
                    .autoCommitDisabled()
                    .open();
        } catch (RuntimeException failure) {
            close();
            throw failure instanceof MVStoreException known ? known : corrupt(failure.toString());
        }
    }

    /** Recovery has given a moved chunk its true place, and block 0 to a dead one that has been overwritten. */
    private void writeTable() {
        Map<String, String> table = getLayoutMap();
        for (Chunk<?> chunk : all()) {
            if (chunk.block != 0 && !isAsListed(chunk, table)) {
                list(this, chunk);
            }
        }
        int commits = 0;
        do {
            if (++commits > MAX_COMMITS) {
                throw corrupt("Its table of chunks could not be corrected");
            }
            dropUnusedChunks();
            store();
        } while (all().stream().anyMatch(chunk -> chunk.block == 0));
    }

    private boolean wasClosedCleanly() {
        return getStoreHeader().containsKey("clean");
    }

    private long headerVersion() {
        return DataUtils.readHexLong(getStoreHeader(), "version", 0);
    }

    private boolean isIntact(Chunk<?> chunk) {
        Object found = readChunkHeaderAndFooter(chunk.block, chunk.id);
        return found != null;
    }

    private Collection<? extends Chunk<?>> all() {
        return getChunks().values();
    }

    /** The newest chunk holds the table, and is not in it. */
    private static boolean isAsListed(Chunk<?> chunk, Map<String, String> table) {
        String entry = table.get(DataUtils.META_CHUNK + Integer.toHexString(chunk.id));
        return entry == null || DataUtils.readHexLong(DataUtils.parseMap(entry), "block", 0) == chunk.block;
    }

    /** The class of this store's chunks is not public, so it cannot be named. */
    @SuppressWarnings("unchecked")
    private static <C extends Chunk<C>> void list(FileStore<C> store, Chunk<?> chunk) {
        store.saveChunkMetadataChanges((C) chunk);
    }

    private static MVStoreException corrupt(String reason) {
        return DataUtils.newMVStoreException(DataUtils.ERROR_FILE_CORRUPT, "{0}", reason);
    }
}
