package dev.rollcall.core.model;

import java.math.BigInteger;

/** A fraction of some processors, in lowest terms. Every majority, minority and threshold is decided here. */
public record Share(int numerator, int denominator) {
    public static final Share THIRD = new Share(1, 3);
    public static final Share HALF = new Share(1, 2);
    public static final Share TWO_THIRDS = new Share(2, 3);
    public static final Share ALL = new Share(1, 1);

    public Share {
        if (numerator < 1 || numerator > denominator) {
            throw new IllegalArgumentException(
                    "a share is above 0 and at most 1, and " + numerator + "/" + denominator + " is not");
        }
        int common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .intValue();
        numerator /= common;
        denominator /= common;
    }

    /** Whether {@code count} is more than this share of {@code total}. */
    public boolean isExceededBy(int count, int total) {
        return (long) count * denominator > (long) total * numerator;
    }

    /** Whether {@code count} is at least this share of {@code total}. */
    public boolean isReachedBy(int count, int total) {
        return (long) count * denominator >= (long) total * numerator;
    }

    public boolean isAbove(Share other) {
        return other.isExceededBy(numerator, denominator);
    }

    /** This share of {@code total}, rounded down: the most that do not exceed it. */
    public int of(int total) {
        return (int) ((long) total * numerator / denominator);
    }

    /** The most that stay under this share of {@code total}, which is at least 1. */
    public int mostUnder(int total) {
        return (int) (((long) total * numerator - 1) / denominator);
    }

    /** The smallest total of which {@code count} stays under this share. */
    public long leastTotalFor(int count) {
        return (long) count * denominator / numerator + 1;
    }

    @Override
    public String toString() {
        return denominator == 1 ? "1" : numerator + "/" + denominator;
    }
}
