package dev.rollcall.lab.statistics;

import dev.rollcall.core.schedule.Chance;
import java.util.HexFormat;

/**
 * A 128-bit checksum of a set of (trial, fingerprint) pairs. It is a sum of their hashes, so order does not matter,
 * while a trial that is missing, counted twice or swapped with another does.
 */
final class Digest {
    private static final long HIGH_KEY = 0x9e3779b97f4a7c15L;
    private static final long LOW_KEY = 0xc2b2ae3d27d4eb4fL;

    private long high;
    private long low;

    void add(long trial, long fingerprint) {
        high += Chance.mix(Chance.mix(trial + HIGH_KEY) ^ fingerprint);
        low += Chance.mix(Chance.mix(trial + LOW_KEY) + fingerprint);
    }

    void merge(Digest other) {
        high += other.high;
        low += other.low;
    }

    void write(Encoder out) {
        out.numbers(high, low);
    }

    void read(Decoder in) {
        high = in.number();
        low = in.number();
    }

    String toHex() {
        return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    }
}
