package dev.rollcall.service.trial;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The envelope of stored chunks and traces: one byte for the version of the encoding, then gzip. */
public final class Packing {
    private static final int BUFFER_BYTES = 8192;

    private Packing() {}

    /** The level is one of {@link Deflater}'s. */
    public static OutputStream into(OutputStream out, int version, int level) throws IOException {
        out.write(version);
        return new Gzip(out, level);
    }

    public static InputStream from(byte[] packed, int version) throws IOException {
        InputStream in = new ByteArrayInputStream(packed);
        int stored = in.read();
        if (stored != version) {
            throw new IOException("The archive has encoding " + stored + ", and this version reads " + version);
        }
        return new GZIPInputStream(in, BUFFER_BYTES);
    }

    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out, int level) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(level);
        }
    }
}
