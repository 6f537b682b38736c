package dev.rollcall.lab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Tells a packed file by its first bytes. It unpacks gzip, and names the other kinds. */
public final class Compression {
    private record Signature(String kind, int offset, String bytes) {
        boolean isIn(byte[] start) {
            return new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), ISO_8859_1).startsWith(bytes, offset);
        }
    }

    private static final int SIGNATURE_BYTES = 265;
    private static final int BUFFER_BYTES = 1 << 16;

    private static final Signature GZIP = new Signature("gzip", 0, "\037\213");

    private static final List<Signature> SIGNATURES = List.of(
            GZIP,
            new Signature("zip", 0, "PK\3\4"),
            new Signature("bzip2", 4, "1AY&SY"),
            new Signature("xz", 0, "\3757zXZ"),
            new Signature("zstd", 0, "(\265/\375"),
            new Signature("tar", 257, "ustar\0"),
            new Signature("tar", 257, "ustar  \0"));

    private Compression() {}

    /**
     * The content of a file that may be gzipped. The caller bounds how much of it is read. A damaged or otherwise packed
     * file gives an {@link InvalidInputException}, here or while it is read.
     */
    public static InputStream undo(InputStream file) throws IOException {
        InputStream content = new BufferedInputStream(file, BUFFER_BYTES);
        if (GZIP.isIn(peek(content))) {
            content = new BufferedInputStream(gunzip(content), BUFFER_BYTES);
        }
        refuseIfPacked(peek(content));
        return content;
    }

    static void refuseIfPacked(byte[] start) {
        for (Signature signature : SIGNATURES) {
            if (signature.isIn(start)) {
                throw new InvalidInputException(
                        InputFault.BODY, "is packed with " + signature.kind + "; unpack it first");
            }
        }
    }

    /** Without taking them from a stream that supports marks. */
    static byte[] peek(InputStream bytes) throws IOException {
        bytes.mark(SIGNATURE_BYTES);
        byte[] start = bytes.readNBytes(SIGNATURE_BYTES);
        bytes.reset();
        return start;
    }

    private static InputStream gunzip(InputStream packed) throws IOException {
        InputStream unending = new FilterInputStream(packed) {
            /** On a 0, GZIPInputStream would not look for a further part, which a slow pipe may yet bring. */
            @Override
            public int available() {
                return 1;
            }
        };
        try {
            return new GZIPInputStream(unending, BUFFER_BYTES) {
                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    try {
                        return super.read(bytes, offset, length);
                    } catch (ZipException | EOFException fault) {
                        throw damaged(fault);
                    }
                }
            };
        } catch (ZipException | EOFException fault) {
            throw damaged(fault);
        }
    }

    private static InvalidInputException damaged(IOException fault) {
        return new InvalidInputException(
                InputFault.BODY,
                "is a gzip file that " + (fault instanceof EOFException ? "ends too early" : "is damaged"));
    }
}
