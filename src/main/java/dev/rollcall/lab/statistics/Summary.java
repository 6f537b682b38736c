package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TrialResult;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * All that a result needs to know of some trials. It holds integers only, so summaries of disjoint trials merge to the
 * same bytes in any order. It is not thread-safe.
 */
public final class Summary {
    /** A change of the encoding comes with a migration of the stored summaries. */
    private static final int ENCODING_VERSION = 3;

    /** Stands for no trial, and comes after every real one. */
    private static final long NONE = Long.MAX_VALUE;

    final Histogram latencies = new Histogram();
    final PropertyTally properties = new PropertyTally();
    final AssumptionTally assumptions = new AssumptionTally();
    final CostTally cost = new CostTally();
    final Digest digest = new Digest();
    private long undecided;
    private long violations;
    private long conciliators;
    private long agreements;
    private int slowestLatency;
    private long slowest = NONE;
    private long firstViolating = NONE;
    private long firstUndecided = NONE;

    /** Whether some trial drew nothing at random, which makes every trial that same one. */
    private boolean withoutChance;

    public void add(long trial, TrialResult result) {
        OptionalInt latency = result.latency();
        if (latency.isPresent()) {
            latencies.add(latency.getAsInt(), 1);
            keepSlowest(trial, latency.getAsInt());
        } else {
            undecided++;
            firstUndecided = Math.min(firstUndecided, trial);
        }
        if (!result.violations().isEmpty()) {
            violations++;
            firstViolating = Math.min(firstViolating, trial);
        }
        withoutChance |= !result.drewAtRandom();
        conciliators += result.conciliators();
        agreements += result.conciliatorAgreements();
        properties.add(result);
        assumptions.add(result);
        cost.add(result);
        digest.add(trial, result.fingerprint());
    }

    /** Takes in the trials of {@code other}, which stays as it is. */
    public void merge(Summary other) {
        latencies.merge(other.latencies);
        properties.merge(other.properties);
        assumptions.merge(other.assumptions);
        cost.merge(other.cost);
        digest.merge(other.digest);
        withoutChance |= other.withoutChance;
        undecided += other.undecided;
        violations += other.violations;
        conciliators += other.conciliators;
        agreements += other.agreements;
        keepSlowest(other.slowest, other.slowestLatency);
        firstViolating = Math.min(firstViolating, other.firstViolating);
        firstUndecided = Math.min(firstUndecided, other.firstUndecided);
    }

    private void keepSlowest(long trial, int latency) {
        if (latency > slowestLatency || (latency == slowestLatency && trial < slowest)) {
            slowestLatency = latency;
            slowest = trial;
        }
    }

    public long trials() {
        return latencies.total() + undecided;
    }

    public long undecided() {
        return undecided;
    }

    /** How many trials broke some property. */
    public long violations() {
        return violations;
    }

    /** The decided trial with the greatest latency; of several, the first. */
    public OptionalLong slowestTrial() {
        return trial(slowest);
    }

    public OptionalLong firstViolatingTrial() {
        return trial(firstViolating);
    }

    public OptionalLong firstUndecidedTrial() {
        return trial(firstUndecided);
    }

    private static OptionalLong trial(long number) {
        return number == NONE ? OptionalLong.empty() : OptionalLong.of(number);
    }

    boolean isWithoutChance() {
        return withoutChance;
    }

    Sample sample(Spec spec) {
        return new Sample(latencies, undecided, spec.maxRounds());
    }

    Result.Conciliators conciliators() {
        return new Result.Conciliators(conciliators, agreements);
    }

    public byte[] toBytes() {
        Encoder out = new Encoder();
        out.numbers(ENCODING_VERSION, undecided, violations, conciliators, agreements);
        out.numbers(slowestLatency, slowest, firstViolating, firstUndecided, withoutChance ? 1 : 0);
        latencies.write(out);
        properties.write(out);
        assumptions.write(out);
        digest.write(out);
        cost.write(out);
        return out.toBytes();
    }

    /** Throws {@link IllegalArgumentException} if the bytes are cut short, run on, or are of another version. */
    public static Summary fromBytes(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        long version = in.number();
        if (version != ENCODING_VERSION) {
            throw new IllegalArgumentException(
                    "a stored summary has encoding version " + version + ", and this build reads " + ENCODING_VERSION);
        }
        Summary summary = new Summary();
        summary.undecided = in.number();
        summary.violations = in.number();
        summary.conciliators = in.number();
        summary.agreements = in.number();
        summary.slowestLatency = in.numberUpTo(Integer.MAX_VALUE);
        summary.slowest = in.number();
        summary.firstViolating = in.number();
        summary.firstUndecided = in.number();
        summary.withoutChance = in.numberUpTo(1) == 1;
        summary.latencies.read(in);
        summary.properties.read(in);
        summary.assumptions.read(in);
        summary.digest.read(in);
        summary.cost.read(in);
        in.end();
        return summary;
    }
}
