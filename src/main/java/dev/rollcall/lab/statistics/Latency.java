package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.protocol.Bound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statistics of an experiment's latencies. A figure that undecided trials leave open is null. */
@Schema(description = "Latency in rounds. Undecided trials count as slower than all others, and are never dropped.")
public record Latency(
        @Schema(description = "The mean. Null if any trial is undecided.") @Nullable
        Double mean,

        @Schema(description = "The mean with each undecided trial counted as maxRounds + 1. Null if all decided.")
        @Nullable
        Double meanAtLeast,

        @Schema(
                description =
                        "The two ends of a 95% confidence interval for the mean. Null if any trial is undecided, or after a single trial.")
        @Nullable
        List<Double> ci95,

        @Schema(description = "The sample standard deviation. Null if any trial is undecided, or after a single trial.")
        @Nullable
        Double stdDev,

        @Schema(description = "The fastest trial's latency. Null if none decided.") @Nullable
        Integer min,

        @Schema(description = "The first round by which half of all trials had decided, or null if they never had.")
        @Nullable
        Integer p50,

        @Schema(description = "The first round by which 95% of all trials had decided, or null if they never had.")
        @Nullable
        Integer p95,

        @Schema(description = "The first round by which 99% of all trials had decided, or null if they never had.")
        @Nullable
        Integer p99,

        @Schema(description = "The slowest trial's latency. Null if any trial is undecided.") @Nullable
        Integer max,

        @Schema(description = "The decided trials by latency, ascending, without the empty rounds.")
        List<Bar> histogram) {

    @Schema(name = "HistogramBar", description = "The trials of one latency.")
    public record Bar(
            @Schema(description = "The latency.") int round,
            @Schema(description = "How many trials had it.") long trials) {}

    /** The interval of two or more trials that all had one latency, if chance may have had a part in them. */
    public static List<Double> intervalOfEqualTrials(Spec spec, int latency, long trials) {
        Histogram equal = new Histogram();
        equal.add(latency, trials);
        return MeanInterval.of(equal, spec.bound(), spec.outline().hasFixedLength());
    }

    static Latency of(Summary summary, Spec spec) {
        return of(
                summary.sample(spec),
                spec.bound(),
                summary.isWithoutChance() || spec.outline().hasFixedLength());
    }

    static Latency of(Sample sample, Bound bound, boolean alwaysEqual) {
        Histogram decided = sample.decided();
        boolean whole = sample.undecided() == 0;
        boolean hasSpread = whole && decided.total() > 1;
        return new Latency(
                whole ? decided.mean() : null,
                whole ? null : sample.leastMean(),
                hasSpread ? MeanInterval.of(decided, bound, alwaysEqual) : null,
                hasSpread ? decided.standardDeviation() : null,
                sample.atRank(1),
                percentile(sample, 50),
                percentile(sample, 95),
                percentile(sample, 99),
                percentile(sample, 100),
                decided.rounds()
                        .mapToObj(round -> new Bar(round, decided.count(round)))
                        .toList());
    }

    private static @Nullable Integer percentile(Sample sample, int percent) {
        return sample.atRank((sample.trials() * percent + 99) / 100);
    }
}
