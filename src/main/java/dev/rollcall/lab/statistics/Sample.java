package dev.rollcall.lab.statistics;

import org.jspecify.annotations.Nullable;

/** The latencies of an experiment. Of an undecided trial, all that is known is that it takes over {@code maxRounds}. */
record Sample(Histogram decided, long undecided, int maxRounds) {
    long trials() {
        return decided.total() + undecided;
    }

    /** The latency of the trial that is {@code rank}-th fastest, from 1. Null if no decided trial has that rank. */
    @Nullable
    Integer atRank(long rank) {
        return rank >= 1 && rank <= decided.total() ? decided.atRank(rank) : null;
    }

    /** The mean if each undecided trial had decided in the very next round. */
    double leastMean() {
        return (double) (decided.sum() + undecided * (maxRounds + 1L)) / trials();
    }
}
