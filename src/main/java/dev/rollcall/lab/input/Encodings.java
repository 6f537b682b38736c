package dev.rollcall.lab.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.UTF32Reader;
import tools.jackson.databind.json.JsonMapper;

/** Turns bytes into text. Jackson knows UTF-16 and UTF-32 when it sees them, and all else is UTF-8 or named. */
public final class Encodings {
    /** How a request declares a charset, whether its body is JSON or YAML. */
    public static final String HOW_TO_NAME_ONE = "Content-Type: application/json; charset=";

    /** More than Jackson reads ahead. */
    private static final int START_BYTES = 1 << 16;

    private Encodings() {}

    /**
     * Passes on the text of a stream that supports marks, without its byte-order mark. Clients name a charset by habit,
     * so one that the bytes themselves show outranks it.
     *
     * @throws InvalidInputException at the first bytes that are no character
     */
    public static void decode(InputStream source, @Nullable Charset declared, Writer text) throws IOException {
        Charset charset = declared == null ? UTF_8 : declared;
        try {
            source.mark(START_BYTES);
            Object shown = JsonMapper.shared().createParser(source).streamReadInputSource();
            if (shown instanceof UTF32Reader utf32) {
                utf32.transferTo(text);
                return;
            }
            // Jackson's reader of UTF-16 would put a stand-in for damaged bytes.
            source.reset();
            BOMInputStream bytes = BOMInputStream.builder()
                    .setInputStream(source)
                    .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16BE, ByteOrderMark.UTF_16LE)
                    .get();
            charset = shown instanceof InputStreamReader utf16
                    ? Charset.forName(utf16.getEncoding())
                    : bytes.hasBOM() ? UTF_8 : charset;
            new InputStreamReader(bytes, charset.newDecoder()).transferTo(text);
        } catch (CharacterCodingException | CharConversionException | JacksonIOException noText) {
            throw Documents.refusal("is not valid " + charset + "; unpack it if it is packed, save it as UTF-8, or name"
                    + " its encoding, as in " + HOW_TO_NAME_ONE + "windows-1252");
        }
    }
}
