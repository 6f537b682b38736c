package dev.rollcall.lab.spool;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Keeps bytes that are to be read several times: a few in memory, and more in a temporary file. */
public final class Spool extends OutputStream {
    private static final int MEMORY_BYTES = 1 << 20;

    private final Pending pending = new Pending();
    private @Nullable FileChannel file;
    private long size;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pending.write(bytes, offset, length);
        size += length;
        if (pending.size() > MEMORY_BYTES) {
            spill();
        }
    }

    public long size() {
        return size;
    }

    /** What has been written, from the byte at {@code position} on. */
    public InputStream read(long position) throws IOException {
        return file == null ? pending.from((int) position) : new BufferedInputStream(new Reading(spill(), position));
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private FileChannel spill() throws IOException {
        if (file == null) {
            // Where the system allows it, the file loses its name at once, so that not even a kill leaves it behind.
            file = FileChannel.open(
                    Files.createTempFile("rollcall-", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        ByteBuffer bytes = ByteBuffer.wrap(pending.toByteArray());
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
        pending.reset();
        return file;
    }

    private static final class Pending extends ByteArrayOutputStream {
        /** Without a copy. */
        InputStream from(int position) {
            return new ByteArrayInputStream(buf, position, count - position);
        }
    }

    private static final class Reading extends InputStream {
        private final FileChannel file;
        private long position;

        Reading(FileChannel file, long position) {
            this.position = position;
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
            position += Math.max(0, count);
            return count;
        }
    }
}
