package dev.rollcall.lab.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.ProxyInputStream;

/** Unpacks a file that is gzipped. */
public final class Compression {
    private static final int BUFFER_BYTES = 1 << 16;

    private Compression() {}

    /**
     * The content of a file that may be gzipped. The caller bounds how much of it is read. A damaged file gives an
     * {@link InvalidInputException}, here or while it is read.
     */
    public static InputStream undo(InputStream file) throws IOException {
        InputStream content = new BufferedInputStream(file, BUFFER_BYTES);
        content.mark(Short.BYTES);
        int magic = content.read() | (content.read() << Byte.SIZE);
        content.reset();
        if (magic != GZIPInputStream.GZIP_MAGIC) {
            return content;
        }
        InputStream unending = new FilterInputStream(content) {
            /** On a 0, GZIPInputStream would not look for a further part, which a slow pipe may yet bring. */
            @Override
            public int available() {
                return 1;
            }
        };
        try {
            return new BufferedInputStream(new ProxyInputStream(new GZIPInputStream(unending, BUFFER_BYTES)) {
                @Override
                protected void handleIOException(IOException fault) throws IOException {
                    throw unlessDamage(fault);
                }
            });
        } catch (IOException fault) {
            throw unlessDamage(fault);
        }
    }

    private static IOException unlessDamage(IOException fault) {
        if (fault instanceof ZipException || fault instanceof EOFException) {
            throw Documents.refusal(
                    "is a gzip file that " + (fault instanceof EOFException ? "ends too early" : "is damaged"));
        }
        return fault;
    }
}
