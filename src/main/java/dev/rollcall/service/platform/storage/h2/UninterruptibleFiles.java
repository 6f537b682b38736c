package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * An H2 file system whose files stay open when a thread that uses them is interrupted. The JDK's channels close, which
 * ends the database for every thread. H2's own {@code retry:} reopens and locks a file even after it has been closed.
 */
public class UninterruptibleFiles extends FilePathWrapper {
    private static final String SCHEME = "archive";

    static {
        FilePath.register(new UninterruptibleFiles());
    }

    /** The name by which H2 reaches this path through this file system. */
    public static String name(String path) {
        return SCHEME + ":" + path;
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new DurableChannel(openPlain(mode), Path.of(getBase().toString()));
    }

    /** A new name survives a power cut only once its folder is forced, and so does that of a new folder. */
    @Override
    public void moveTo(FilePath target, boolean atomicReplace) {
        super.moveTo(target, atomicReplace);
        for (Path folder = Path.of(getBase().toString()).getParent(); folder != null; folder = folder.getParent()) {
            forceFolder(folder);
        }
    }

    /** The file with nothing between it and the disk. */
    protected FileChannel openPlain(String mode) throws IOException {
        return new Channel(new RandomAccessFile(getBase().toString(), mode));
    }

    /** Says whether it could: Windows opens no folder, and one further up may not be readable. */
    static boolean forceFolder(Path folder) {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static final class Channel extends FileBaseDefault {
        private final RandomAccessFile file;

        Channel(RandomAccessFile file) {
            this.file = file;
        }

        @Override
        public synchronized int read(ByteBuffer into, long position) throws IOException {
            seek(position);
            int count = file.read(into.array(), into.arrayOffset() + into.position(), into.remaining());
            into.position(into.position() + Math.max(0, count));
            return count;
        }

        @Override
        public synchronized int write(ByteBuffer from, long position) throws IOException {
            int count = from.remaining();
            seek(position);
            file.write(from.array(), from.arrayOffset() + from.position(), count);
            from.position(from.limit());
            return count;
        }

        @Override
        public long size() throws IOException {
            return file.length();
        }

        @Override
        public void force(boolean metadata) throws IOException {
            file.getFD().sync();
        }

        @Override
        public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.getChannel().tryLock(position, size, shared);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.setLength(Math.min(size, file.length()));
        }

        @Override
        protected synchronized void implCloseChannel() throws IOException {
            file.close();
        }

        private void seek(long position) throws IOException {
            if (!isOpen()) {
                throw new ClosedChannelException();
            }
            file.seek(position);
        }
    }
}
