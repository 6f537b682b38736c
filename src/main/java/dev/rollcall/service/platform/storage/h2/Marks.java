package dev.rollcall.service.platform.storage.h2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.mvstore.DataUtils;

/**
 * The lines of text by which H2 finds its way in a file. The file is a row of blocks, and the first two hold its header.
 * Each commit is a chunk of whole blocks, which starts with a line such as {@code chunk:2a,len:3,version:2a,...} and
 * ends with a footer that says the same. The file's header and the footers end in a checksum of their own text.
 */
final class Marks {
    static final int BLOCK_BYTES = 4096;
    static final int HEADER_BLOCKS = 2;
    static final int FOOTER_BYTES = 128;

    private static final String FIELDS = "(?:,\\w+:\\w+)*+";
    private static final Pattern CHUNK_START = Pattern.compile("(chunk:\\w+" + FIELDS + ") *\n");
    private static final Pattern SEALED = Pattern.compile("(\\w+:\\w+(?:,\\w+:\\w+)*?),fletcher:(\\w+) *\n");
    private static final int LONGEST_LINE = 256;

    private Marks() {}

    /** The fields of the line that starts a chunk, or none if the bytes start no chunk. */
    static Map<String, String> chunkStart(ByteBuffer bytes) {
        Matcher line = CHUNK_START.matcher(text(bytes));
        return line.lookingAt() ? DataUtils.parseMap(line.group(1)) : Map.of();
    }

    /** The fields of the footer that the bytes end with, or none. */
    static Map<String, String> footer(ByteBuffer bytes) {
        return bytes.remaining() < FOOTER_BYTES ? Map.of() : sealed(footerPlace(bytes));
    }

    /** The fields of the file's header or the footer that the bytes start with, or none. */
    static Map<String, String> sealed(ByteBuffer bytes) {
        Matcher line = SEALED.matcher(text(bytes));
        return line.lookingAt() && line.group(2).equals(checksum(line.group(1)))
                ? DataUtils.parseMap(line.group(1))
                : Map.of();
    }

    /** Fills the place with a line that {@link #sealed} reads, and so does H2. */
    static void seal(Map<String, String> fields, ByteBuffer place) {
        StringBuilder line = new StringBuilder();
        fields.keySet().stream().sorted().forEach(key -> DataUtils.appendMap(line, key, fields.get(key)));
        String text = line + ",fletcher:" + checksum(line.toString()) + "\n";
        place.put((text + " ".repeat(place.remaining() - text.length())).getBytes(ISO_8859_1));
    }

    static ByteBuffer footerPlace(ByteBuffer bytes) {
        return bytes.slice(bytes.limit() - FOOTER_BYTES, FOOTER_BYTES);
    }

    /** The field's value, or 0. */
    static long number(Map<String, String> fields, String name) {
        String digits = fields.getOrDefault(name, "");
        return digits.matches("[0-9a-f]{1,15}") ? Long.parseLong(digits, 16) : 0;
    }

    private static String checksum(String text) {
        return Integer.toHexString(DataUtils.getFletcher32(text.getBytes(ISO_8859_1), 0, text.length()));
    }

    private static CharSequence text(ByteBuffer bytes) {
        return ISO_8859_1.decode(bytes.slice(bytes.position(), Math.min(bytes.remaining(), LONGEST_LINE)));
    }
}
