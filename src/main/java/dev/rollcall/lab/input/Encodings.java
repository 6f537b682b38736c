package dev.rollcall.lab.input;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.ErrorReportConfiguration;
import tools.jackson.core.JsonEncoding;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.ByteSourceJsonBootstrapper;

/** Turns bytes into text. Jackson tells the forms of Unicode apart, and any other charset must be named. */
public final class Encodings {
    /** How a request declares a charset, whether its body is JSON or YAML. */
    public static final String HOW_TO_NAME_ONE = "Content-Type: application/json; charset=";

    private Encodings() {}

    /**
     * Passes on the text of a stream that supports marks, without its byte-order mark. Clients name a charset by habit,
     * so one that the bytes themselves show outranks it.
     *
     * @throws InvalidInputException at the first bytes that are no character
     */
    public static void decode(InputStream source, @Nullable Charset declared, Writer text) throws IOException {
        byte[] start = Compression.peek(source);
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(source)
                .setByteOrderMarks(UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE)
                .get();
        JsonEncoding shown = encodingOf(start);
        Charset charset = declared != null && shown == JsonEncoding.UTF8 && !bytes.hasBOM()
                ? declared
                : Charset.forName(shown.getJavaName());
        try {
            new InputStreamReader(bytes, charset.newDecoder()).transferTo(text);
        } catch (CharacterCodingException noText) {
            throw notText("is not valid " + charset.name());
        }
    }

    private static JsonEncoding encodingOf(byte[] start) {
        IOContext noParser = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                null,
                null,
                false,
                null);
        try {
            return new ByteSourceJsonBootstrapper(noParser, start, 0, start.length).detectEncoding();
        } catch (JacksonIOException oddByteOrder) {
            throw notText("is not text");
        }
    }

    private static InvalidInputException notText(String fault) {
        return Documents.refusal(fault + "; unpack it if it is packed, save it as UTF-8, or name its encoding, as in "
                + HOW_TO_NAME_ONE + "windows-1252");
    }
}
