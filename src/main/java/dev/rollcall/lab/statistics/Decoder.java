package dev.rollcall.lab.statistics;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** Reads what an {@link Encoder} wrote, and refuses bytes that it cannot have written. */
final class Decoder {
    private final byte[] bytes;
    private int position;

    Decoder(byte[] bytes) {
        this.bytes = bytes;
    }

    long number() {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE && position < bytes.length; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
        throw damaged();
    }

    int numberUpTo(int most) {
        long number = number();
        if (number < 0 || number > most) {
            throw damaged();
        }
        return (int) number;
    }

    String name() {
        int length = numberUpTo(bytes.length - position - 1);
        position += length;
        return new String(bytes, position - length, length, US_ASCII);
    }

    void end() {
        if (position != bytes.length) {
            throw damaged();
        }
    }

    private IllegalArgumentException damaged() {
        return new IllegalArgumentException("a stored summary is damaged at byte " + position + " of " + bytes.length);
    }
}
