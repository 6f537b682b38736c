package dev.rollcall.service.platform.storage.h2;

import static dev.rollcall.service.platform.storage.h2.Marks.BLOCK_BYTES;
import static dev.rollcall.service.platform.storage.h2.Marks.HEADER_BLOCKS;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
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
                    && chunks.all().stream().allMatch(chunk -> chunks.isInPlace(chunk) && isAsListed(chunk, table));
        } catch (MVStoreException unsound) {
            return false;
        }
    }

    /**
     * Makes the file sound. A kill in the middle leaves it for the next call.
     *
     * @param enough a version after which commits may be dropped
     * @return false, with nothing written, if it would go on from before that and the file shows a sign of more
     */
    static boolean repair(String file, long enough) {
        ChunkRepair chunks = new ChunkRepair(true);
        chunks.open(file, false, null);
        MVStore store = chunks.load();
        try {
            long version = store.getCurrentVersion();
            boolean behindHeader = version < chunks.headerVersion();
            List<Long> later = chunks.blocksOfCommitsAfter(version);
            if (behindHeader || !later.isEmpty() || chunks.endsWithinAChunk()) {
                if ((behindHeader && chunks.wasClosedCleanly()) || !chunks.hasPersistentData()) {
                    throw corrupt("Its latest commits are missing");
                }
                if (version < enough) {
                    return false;
                }
            }
            // New commits will take the numbers of these, and the next repair must not mix the two.
            later.forEach(block -> chunks.writeFully(null, block * BLOCK_BYTES, ByteBuffer.allocate(BLOCK_BYTES)));
            if (chunks.hasPersistentData()) {
                store.setRetentionTime(0);
                store.setVersionsToKeep(0);
                store.executeFilestoreOperation(chunks::writeTable);
                store.close(0);
            }
            return true;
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

    /** The file's header is no guide to these: it can be 80 commits behind. */
    private List<Long> blocksOfCommitsAfter(long version) {
        BitSet used = new BitSet();
        all().forEach(chunk -> used.set((int) chunk.block, (int) chunk.block + chunk.len));
        List<Long> blocks = new ArrayList<>();
        for (int block = used.nextClearBit(HEADER_BLOCKS);
                (long) block * BLOCK_BYTES < size();
                block = used.nextClearBit(block + 1)) {
            ByteBuffer bytes = read(this, block);
            if (Marks.number(Marks.chunkStart(bytes), "version") > version
                    || Marks.number(Marks.footer(bytes), "version") > version) {
                blocks.add((long) block);
            }
        }
        return blocks;
    }

    /** The file grows by whole chunks and is cut between two, so anything but a footer at its end is part of one more. */
    private boolean endsWithinAChunk() {
        long lastBlock = (size() - 1) / BLOCK_BYTES;
        return lastBlock >= HEADER_BLOCKS && Marks.footer(read(this, lastBlock)).isEmpty();
    }

    private boolean wasClosedCleanly() {
        return getStoreHeader().containsKey("clean");
    }

    private long headerVersion() {
        return DataUtils.readHexLong(getStoreHeader(), "version", 0);
    }

    /** Its footer is left alone, since to read that is to check the whole chunk. */
    private boolean isInPlace(Chunk<?> chunk) {
        Object found = readChunkHeaderOptionally(chunk.block, chunk.id);
        return found != null && (chunk.block + chunk.len) * BLOCK_BYTES <= size();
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

    private static <C extends Chunk<C>> ByteBuffer read(FileStore<C> store, long block) {
        long position = block * BLOCK_BYTES;
        return store.readFully((C) null, position, (int) Math.min(BLOCK_BYTES, store.size() - position));
    }

    private static MVStoreException corrupt(String reason) {
        return DataUtils.newMVStoreException(DataUtils.ERROR_FILE_CORRUPT, "{0}", reason);
    }
}
