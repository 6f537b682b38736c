package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;

/** Takes the place of the archive's file system, and tells a watcher of every change to the files of its folder. */
public final class RecordedFiles extends UninterruptibleFiles {
    private static final Map<Path, Watcher> WATCHERS = new ConcurrentHashMap<>();

    static {
        FilePath.register(new RecordedFiles());
    }

    /** Sees a change before it is made, and may refuse it. */
    interface Watcher {
        void accept(FileChange change) throws IOException;
    }

    /** It holds for the files that are opened from now on. A force is reported, and not carried out. */
    static void watch(Path folder, Watcher watcher) {
        WATCHERS.put(folder, watcher);
    }

    @Override
    protected FileChannel openPlain(String mode) throws IOException {
        FileChannel real = super.openPlain(mode);
        return WATCHERS.containsKey(folder()) ? new Channel(real) : real;
    }

    @Override
    public void moveTo(FilePath target, boolean atomicReplace) {
        try {
            WATCHERS.getOrDefault(folder(), change -> {}).accept(new FileChange.Rename(getName(), target.getName()));
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
        super.moveTo(target, atomicReplace);
    }

    private Path folder() {
        return Path.of(getBase().toString()).getParent();
    }

    private final class Channel extends FileBaseDefault {
        private final FileChannel real;

        Channel(FileChannel real) {
            this.real = real;
        }

        @Override
        public synchronized int read(ByteBuffer into, long position) throws IOException {
            return real.read(into, position);
        }

        @Override
        public synchronized int write(ByteBuffer from, long position) throws IOException {
            int start = from.arrayOffset() + from.position();
            byte[] bytes = Arrays.copyOfRange(from.array(), start, start + from.remaining());
            WATCHERS.get(folder()).accept(new FileChange.Write(getName(), position, bytes));
            return real.write(from, position);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            WATCHERS.get(folder()).accept(new FileChange.Truncate(getName(), size));
            real.truncate(size);
        }

        @Override
        public void force(boolean metadata) throws IOException {
            WATCHERS.get(folder()).accept(new FileChange.Force(getName()));
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return real.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            real.close();
        }
    }
}
