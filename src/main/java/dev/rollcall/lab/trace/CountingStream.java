package dev.rollcall.lab.trace;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Counts the bytes that pass, and refuses those beyond a limit. */
public final class CountingStream extends FilterOutputStream {
    private final long limit;
    private long count;

    public CountingStream(OutputStream out, long limit) {
        super(out);
        this.limit = limit;
    }

    long count() {
        return count;
    }

    public boolean overflowed() {
        return count > limit;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        count += length;
        if (overflowed()) {
            throw new IOException("More than " + limit + " bytes");
        }
        out.write(bytes, offset, length);
    }
}
