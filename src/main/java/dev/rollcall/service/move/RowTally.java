package dev.rollcall.service.move;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The count and content of a table's rows in any order: the sum of their SHA-256 hashes. */
final class RowTally {
    private final MessageDigest hash = DigestUtils.getSha256Digest();
    private BigInteger sum = BigInteger.ZERO;
    private long rows;
    private long largestRowBytes;

    /** Counts a row, and returns its size in bytes. */
    long add(List<@Nullable Object> row) {
        long size = 0;
        for (Object value : row) {
            byte[] bytes = value instanceof byte[] binary
                    ? binary
                    : String.valueOf(value).getBytes(UTF_8);
            hash.update(ByteBuffer.allocate(Integer.BYTES).putInt(0, value == null ? -1 : bytes.length));
            hash.update(bytes);
            size += bytes.length;
        }
        sum = sum.add(new BigInteger(1, hash.digest()));
        rows++;
        largestRowBytes = Math.max(largestRowBytes, size);
        return size;
    }

    boolean matches(RowTally other) {
        return rows == other.rows && sum.equals(other.sum);
    }

    long rows() {
        return rows;
    }

    long largestRowBytes() {
        return largestRowBytes;
    }
}
