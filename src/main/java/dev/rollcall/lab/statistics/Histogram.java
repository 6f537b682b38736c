package dev.rollcall.lab.statistics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How many trials took each number of rounds. Every statistic of a latency comes from these exact counts. */
final class Histogram {
    /** Far above any {@code maxRounds}. It keeps damaged bytes from asking for a huge array. */
    private static final int MOST_ROUNDS = 1 << 22;

    private long[] counts = new long[0];
    private long total;

    void add(int round, long trials) {
        if (round >= counts.length) {
            counts = Arrays.copyOf(counts, Math.max(round + 1, 2 * counts.length));
        }
        counts[round] += trials;
        total += trials;
    }

    void merge(Histogram other) {
        other.rounds().forEach(round -> add(round, other.count(round)));
    }

    long total() {
        return total;
    }

    long count(int round) {
        return counts[round];
    }

    /** The rounds that some trial took, ascending. */
    IntStream rounds() {
        return IntStream.range(0, counts.length).filter(round -> counts[round] > 0);
    }

    /** The round of the trial that is {@code rank}-th fastest, from 1 to {@link #total}. */
    int atRank(long rank) {
        long seen = 0;
        for (int round = 0; round < counts.length; round++) {
            seen += counts[round];
            if (seen >= rank) {
                return round;
            }
        }
        throw new IllegalArgumentException("no trial has rank " + rank + " among " + total);
    }

    int max() {
        return atRank(total);
    }

    long sum() {
        return rounds().mapToLong(round -> round * counts[round]).sum();
    }

    double mean() {
        return (double) sum() / total;
    }

    /** The sample standard deviation, of two trials or more. */
    double standardDeviation() {
        BigInteger squares = rounds().mapToObj(
                        round -> BigInteger.valueOf((long) round * round).multiply(BigInteger.valueOf(counts[round])))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return standardDeviation(total, sum(), squares);
    }

    /** From the sum of some numbers and that of their squares. The subtraction is exact, so nothing cancels. */
    static double standardDeviation(long count, long sum, BigInteger squares) {
        BigInteger spread = squares.multiply(BigInteger.valueOf(count))
                .subtract(BigInteger.valueOf(sum).pow(2));
        return Math.sqrt(spread.doubleValue() / count / (count - 1));
    }

    void write(Encoder out) {
        out.numbers(rounds().count());
        rounds().forEach(round -> out.numbers(round, counts[round]));
    }

    void read(Decoder in) {
        for (int left = in.numberUpTo(MOST_ROUNDS); left > 0; left--) {
            add(in.numberUpTo(MOST_ROUNDS), in.number());
        }
    }
}
