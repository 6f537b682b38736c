package dev.rollcall.core.model;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fraction of some processors, in lowest terms. Every majority, minority and threshold is decided here. */
public record Share(int numerator, int denominator) {
    public static final Share THIRD = new Share(1, 3);
    public static final Share HALF = new Share(1, 2);
    public static final Share TWO_THIRDS = new Share(2, 3);
    public static final Share ALL = new Share(1, 1);

    private static final Pattern FRACTION = Pattern.compile("\\s*([0-9]{1,7})\\s*(?:/\\s*([0-9]{1,7})\\s*)?");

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

    /**
     * Reads the form that {@code toString} writes.
     *
     * @throws IllegalArgumentException saying what was expected
     */
    public static Share parse(String text) {
        Matcher parts = FRACTION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected a fraction such as 1/3");
        }
        return new Share(
                Integer.parseInt(parts.group(1)), parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
    }

    /** Whether {@code count} is more than this share of {@code total}. */
    public boolean isExceededBy(int count, int total) {
        return (long) count * denominator > (long) total * numerator;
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
