package dev.rollcall.service.platform.storage.h2;

import static dev.rollcall.service.platform.storage.h2.Marks.BLOCK_BYTES;
import static dev.rollcall.service.platform.storage.h2.Marks.FOOTER_BYTES;
import static dev.rollcall.service.platform.storage.h2.Marks.HEADER_BLOCKS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * Guards an H2 file against a power cut, which keeps any of the blocks that were written since the last force and loses
 * the others. H2 itself only reckons with a kill.
 *
 * <ul>
 *   <li>H2 takes a chunk for whole if it has its first and its last block. So each footer gets a checksum of its chunk,
 *       in a field that H2 ignores, and a footer whose chunk does not match reads as blank.
 *   <li>H2 overwrites what an earlier write has made useless. So the file is forced before each write, unless someone
 *       has {@linkplain #deferForces taken over} that care.
 *   <li>H2 looks for no later commit in a file that is marked as closed cleanly. So the mark goes before any is written.
 * </ul>
 *
 * <p>It also refuses a file that something else has been copied over, which H2 would go on to corrupt.
 */
final class DurableChannel extends FileBaseDefault {
    /** The field's name says how it is computed: over the whole chunk up to its footer. */
    private static final String CHECKSUM = "crc32c";

    /** H2 opens its files by name, and hands out no channel. */
    private static final Set<Path> DEFERRED = ConcurrentHashMap.newKeySet();

    private final FileChannel file;
    private final Path path;
    private boolean written;
    private long lastPosition;
    private ByteBuffer lastBytes = ByteBuffer.allocate(0);

    DurableChannel(FileChannel file, Path path) throws IOException {
        this.file = file;
        this.path = path;
        remember(0);
    }

    /** While this is on, the caller must see to it that no write destroys what the last force has saved. */
    static void deferForces(Path path, boolean on) {
        if (on) {
            DEFERRED.add(path);
        } else {
            DEFERRED.remove(path);
        }
    }

    @Override
    public synchronized int read(ByteBuffer into, long position) throws IOException {
        ByteBuffer bytes = into.slice();
        int count = file.read(into, position);
        if (count == FOOTER_BYTES && (position + count) % BLOCK_BYTES == 0 && isTorn(Marks.sealed(bytes), position)) {
            bytes.put(new byte[FOOTER_BYTES]);
        }
        return count;
    }

    @Override
    public synchronized int write(ByteBuffer from, long position) throws IOException {
        requireOwnFile();
        if (!written) {
            unmarkAsClean();
            written = true;
        }
        addChecksum(from);
        forceUnlessDeferred();
        int count = file.write(from, position);
        remember(position);
        return count;
    }

    @Override
    protected synchronized void implTruncate(long size) throws IOException {
        requireOwnFile();
        forceUnlessDeferred();
        file.truncate(size);
        remember(lastPosition < size ? lastPosition : 0);
    }

    @Override
    public void force(boolean metadata) throws IOException {
        file.force(metadata);
        requireOwnFile();
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return file.tryLock(position, size, shared);
    }

    @Override
    protected void implCloseChannel() throws IOException {
        file.close();
    }

    /** What H2 writes starts with a line that has the version of its commit. */
    private void remember(long position) throws IOException {
        lastPosition = position;
        lastBytes = bytesAt(position, FOOTER_BYTES);
    }

    private synchronized void requireOwnFile() throws IOException {
        if (!bytesAt(lastPosition, lastBytes.remaining()).equals(lastBytes)) {
            throw new FileGoneException("has been overwritten. Start the service again to use the file as it is now.");
        }
    }

    private void forceUnlessDeferred() throws IOException {
        if (!DEFERRED.contains(path)) {
            file.force(true);
        }
    }

    private void unmarkAsClean() throws IOException {
        Map<String, String> header = new HashMap<>(Marks.sealed(bytesAt(0, BLOCK_BYTES)));
        if (header.remove("clean") != null) {
            ByteBuffer blocks = ByteBuffer.allocate(HEADER_BLOCKS * BLOCK_BYTES);
            for (int block = 0; block < HEADER_BLOCKS; block++) {
                Marks.seal(header, blocks.slice(block * BLOCK_BYTES, BLOCK_BYTES));
            }
            file.write(blocks, 0);
            file.force(true);
        }
    }

    /** H2 writes a chunk in one piece. One that it merely moves keeps the checksum that it has. */
    private static void addChecksum(ByteBuffer bytes) {
        Map<String, String> footer = new HashMap<>(Marks.footer(bytes));
        if (Marks.number(footer, "len") * BLOCK_BYTES == bytes.remaining() && !footer.containsKey(CHECKSUM)) {
            CRC32C checksum = new CRC32C();
            checksum.update(bytes.slice(bytes.position(), bytes.remaining() - FOOTER_BYTES));
            footer.put(CHECKSUM, Long.toHexString(checksum.getValue()));
            Marks.seal(footer, Marks.footerPlace(bytes));
        }
    }

    /** A chunk that plain H2 wrote has no checksum. H2 sees by itself that a chunk has lost its first block. */
    private boolean isTorn(Map<String, String> footer, long footerPosition) throws IOException {
        long start = footerPosition + FOOTER_BYTES - Marks.number(footer, "len") * BLOCK_BYTES;
        if (!footer.containsKey(CHECKSUM) || start < 0) {
            return false;
        }
        if (Marks.number(Marks.chunkStart(bytesAt(start, BLOCK_BYTES)), "chunk") != Marks.number(footer, "chunk")) {
            return false;
        }
        CRC32C checksum = new CRC32C();
        int step = 64 * BLOCK_BYTES;
        for (long position = start; position < footerPosition; position += step) {
            checksum.update(bytesAt(position, (int) Math.min(step, footerPosition - position)));
        }
        return checksum.getValue() != Marks.number(footer, CHECKSUM);
    }

    /** Fewer at the file's end. */
    private ByteBuffer bytesAt(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        int count;
        do {
            count = file.read(bytes, position + bytes.position());
        } while (count > 0 && bytes.hasRemaining());
        return bytes.flip();
    }
}
