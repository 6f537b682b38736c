package dev.rollcall.lab.statistics;

/** Judges a bound that holds for every trial. Chance has no part in it: one late trial refutes it. */
final class WorstCaseBound {
    private WorstCaseBound() {}

    static Judgement judge(Sample sample, double bound) {
        int slowest = sample.decided().total() == 0 ? 0 : sample.decided().max();
        if (sample.undecided() > 0 && sample.maxRounds() >= bound) {
            return Judgement.of(
                    BoundVerdict.EXCEEDS,
                    "The latency exceeds the bound of %s rounds: %s of %s trials had not decided by round %s.",
                    bound,
                    sample.undecided(),
                    sample.trials(),
                    sample.maxRounds());
        }
        if (sample.undecided() > 0) {
            return Judgement.of(
                    BoundVerdict.UNKNOWN,
                    "No verdict: %s of %s trials stopped undecided in round %s, before the bound of %s. Raise maxRounds.",
                    sample.undecided(),
                    sample.trials(),
                    sample.maxRounds(),
                    bound);
        }
        if (slowest > bound) {
            return Judgement.of(
                    BoundVerdict.EXCEEDS,
                    "The slowest trial ended in round %s, which exceeds the bound of %s.",
                    slowest,
                    bound);
        }
        return slowest < bound
                ? Judgement.of(
                        BoundVerdict.BELOW, "Every trial ended by round %s, below the bound of %s.", slowest, bound)
                : Judgement.of(
                        BoundVerdict.MATCHES, "The slowest trial ended in round %s, which matches the bound.", slowest);
    }
}
