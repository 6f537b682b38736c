package dev.rollcall.lab.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Decodes a document by what its first bytes show, else by its declared charset, else as UTF-8. */
final class Encodings {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private Encodings() {}

    static String decode(byte[] bytes, @Nullable Charset declared) {
        Charset shown = shownBy(bytes);
        Charset charset = shown != null ? shown : declared != null ? declared : UTF_8;
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(buffer).toString();
            int start = 0;
            while (start < text.length() && text.charAt(start) == '\ufeff') {
                start++;
            }
            return text.substring(start);
        } catch (CharacterCodingException malformed) {
            long line = new String(bytes, 0, buffer.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new InvalidInputException(
                    InputFault.BODY,
                    "line " + line + " is not valid " + charset.name() + "; save the file as UTF-8, or name its"
                            + " encoding, as in Content-Type: application/yaml; charset=windows-1252");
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
