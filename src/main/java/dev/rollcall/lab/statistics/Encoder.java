package dev.rollcall.lab.statistics;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;

/** Writes numbers in seven bits a byte, lowest first, so that small ones take little room. */
final class Encoder {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    void numbers(long... numbers) {
        for (long number : numbers) {
            long rest = number;
            for (; (rest >>> 7) != 0; rest >>>= 7) {
                out.write((int) (rest & 0x7f) | 0x80);
            }
            out.write((int) rest);
        }
    }

    void name(String name) {
        numbers(name.length());
        out.writeBytes(name.getBytes(US_ASCII));
    }

    byte[] toBytes() {
        return out.toByteArray();
    }
}
