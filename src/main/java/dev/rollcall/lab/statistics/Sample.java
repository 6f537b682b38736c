package dev.rollcall.lab.statistics;

/** The latencies of an experiment. Of an undecided trial, all that is known is that it takes over {@code maxRounds}. */
record Sample(Histogram decided, long undecided, int maxRounds) {
    long trials() {
        return decided.total() + undecided;
    }

    /** The mean if each undecided trial had decided in the very next round. */
    double leastMean() {
        return (double) (decided.sum() + undecided * (maxRounds + 1L)) / trials();
    }
}
