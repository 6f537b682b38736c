package dev.rollcall.lab.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes a document by what its first bytes show, else by its declared charset, else as UTF-8. */
public final class Encodings {
    /** How a request declares a charset, whether its body is JSON or YAML. */
    public static final String HOW_TO_NAME_ONE = "Content-Type: application/json; charset=";

    private static final int BUFFER_SIZE = 1 << 13;
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private Encodings() {}

    static String decode(byte[] bytes, @Nullable Charset declared) {
        StringWriter text = new StringWriter(bytes.length);
        try {
            decode(new ByteArrayInputStream(bytes), declared, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /**
     * Passes on the text of a stream that supports marks, without byte-order marks at its start.
     *
     * @throws InvalidInputException at the first bytes that are no character
     */
    public static void decode(InputStream source, @Nullable Charset declared, Writer text) throws IOException {
        Charset shown = shownBy(Compression.peek(source));
        Charset charset = shown != null ? shown : declared != null ? declared : UTF_8;
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(BUFFER_SIZE * decoder.maxCharsPerByte()));
        long line = 1;
        boolean begun = false;
        for (int count = 0; count >= 0; ) {
            count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(0, count)).flip();
            CoderResult result = decoder.decode(bytes, chars.clear(), count < 0);
            bytes.compact();
            int start = 0;
            for (int at = 0; at < chars.position(); at++) {
                begun |= chars.get(at) != '\ufeff';
                start += begun ? 0 : 1;
                line += chars.get(at) == '\n' ? 1 : 0;
            }
            if (result.isError()) {
                throw new InvalidInputException(
                        InputFault.BODY,
                        "line " + line + " is not valid " + charset.name() + "; save the file as UTF-8, or name its"
                                + " encoding, as in " + HOW_TO_NAME_ONE + "windows-1252");
            }
            text.write(chars.array(), start, chars.position() - start);
        }
    }

    /** A byte-order mark, or the zero bytes around a first character that is ASCII (YAML 1.2, section 5.2). */
    private static @Nullable Charset shownBy(byte[] bytes) {
        int first = at(bytes, 0);
        int second = at(bytes, 1);
        if (first == 0 && second == 0) {
            return UTF_32BE;
        }
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return UTF_16BE;
        }
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            return at(bytes, 2) == 0 && at(bytes, 3) == 0 ? UTF_32LE : UTF_16LE;
        }
        return first == 0xEF && second == 0xBB && at(bytes, 2) == 0xBF ? UTF_8 : null;
    }

    private static int at(byte[] bytes, int index) {
        return index < bytes.length ? Byte.toUnsignedInt(bytes[index]) : -1;
    }
}
