package dev.rollcall.lab.statistics;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.rollcall.core.protocol.Bound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Follows from a result's histogram and law alone, so it is worked out when it is shown, and never stored. */
@Schema(description = "The statistics of the latency, each with its 95% interval and its bound.")
public record Estimates(
        @Schema(description = "The mean.") Statistic mean,
        @Schema(description = "The median.") Statistic p50,
        @Schema(description = "The 95th percentile.") Statistic p95,
        @Schema(description = "The 99th percentile.") Statistic p99,

        @Schema(description = "The trials still undecided: at the start, at each latency, and when the rest gave up.")
        List<TailStep> tail,

        @Schema(description = "How the bound on the mean follows from the law. Null without a law.") @Nullable
        String derivation) {

    private static final double OUTSIDE = 0.025;
    private static final double Z = NormalDistribution.of(0, 1).inverseSurvivalProbability(OUTSIDE);

    @Schema(description = "One statistic of the latency, in rounds.")
    public record Statistic(
            @Schema(description = "What the trials gave.") double value,

            @Schema(description = "Whether undecided trials leave it open, so that it is at least `value`.")
            boolean atLeast,

            @Schema(description = "The two ends of its 95% interval. Null if the trials are too few, or leave it open.")
            @Nullable
            List<Double> interval,

            @Schema(description = "The most that theory allows, or null.") @Nullable
            Double bound) {}

    @Schema(description = "The trials that are undecided after a round, and until the next step.")
    public record TailStep(
            @Schema(description = "The round.") int round,
            @Schema(description = "How many trials.") long undecided,

            @Schema(description = "Their share of all trials.")
            double value,

            @Schema(description = "Wilson's 95% interval for that share. Null once no trial is left.") @Nullable
            List<Double> interval) {}

    /** What a result and partial figures have in common. Only a result has a theory. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    private record Figures(
            int trials,
            long undecided,
            Latency latency,
            @Nullable Theory theory) {
        /** {@code meanAtLeast} counts each undecided trial as one round more than it ran, and so tells that round. */
        Sample sample() {
            Histogram decided = new Histogram();
            latency.histogram().forEach(bar -> decided.add(bar.round(), bar.trials()));
            Double least = latency.meanAtLeast();
            int lastRound = least == null ? 0 : (int) Math.round((least * trials - decided.sum()) / undecided) - 1;
            return new Sample(decided, undecided, lastRound);
        }
    }

    /** Of a result, or else of the partial figures, both as JSON. Null if there is neither. */
    public static @Nullable Estimates of(@Nullable String result, @Nullable String partial) {
        String json = result == null ? partial : result;
        if (json == null) {
            return null;
        }
        Figures figures = JsonMapper.shared().readValue(json, Figures.class);
        Sample sample = figures.sample();
        Latency latency = figures.latency();
        Double mean = latency.mean();
        Theory theory = figures.theory();
        return new Estimates(
                new Statistic(
                        mean == null ? Objects.requireNonNull(latency.meanAtLeast()) : mean,
                        mean == null,
                        latency.ci95(),
                        theory == null ? null : theory.bound()),
                percentile(sample, theory, latency.p50(), 0.5),
                percentile(sample, theory, latency.p95(), 0.95),
                percentile(sample, theory, latency.p99(), 0.99),
                tail(sample),
                theory == null ? null : derivationOf(theory));
    }

    private static @Nullable String derivationOf(Theory theory) {
        Theory.Law law = theory.law();
        return law == null
                ? null
                : Arithmetic.of(
                        new Bound.Law(law.period(), law.probability(), Objects.requireNonNullElse(law.leadIn(), 0)),
                        Objects.requireNonNull(theory.bound()),
                        OptionalDouble.empty());
    }

    /** Its interval runs between two ranks that hold it between them with a chance of at least 95%, whatever the law. */
    private static Statistic percentile(Sample sample, @Nullable Theory theory, @Nullable Integer round, double share) {
        Double bound = theory == null ? null : boundOn(share, theory);
        if (round == null) {
            return new Statistic(sample.maxRounds() + 1, true, null, bound);
        }
        Integer low = sample.atRank(rankUnder(sample, share));
        Integer high = sample.atRank(sample.trials() + 1 - rankUnder(sample, 1 - share));
        return new Statistic(
                round, false, low == null || high == null ? null : List.of((double) low, (double) high), bound);
    }

    private static int rankUnder(Sample sample, double share) {
        return BinomialDistribution.of((int) sample.trials(), share).inverseCumulativeProbability(OUTSIDE);
    }

    /** The first round by which this share of the trials has decided, at worst. */
    private static @Nullable Double boundOn(double share, Theory theory) {
        Theory.Law law = theory.law();
        if (law == null) {
            return theory.bound();
        }
        // Rounding must not add a period where the share is reached exactly.
        double periods = Math.ceil(Math.log1p(-share) / Math.log1p(-law.probability()) - 1e-9);
        return Objects.requireNonNullElse(law.leadIn(), 0) + law.period() * Math.max(1, periods);
    }

    /** Undecided trials count in every share, so each is unbiased as far as they ran. */
    private static List<TailStep> tail(Sample sample) {
        long left = sample.trials();
        List<TailStep> steps = new ArrayList<>(List.of(new TailStep(0, left, 1, List.of(1.0, 1.0))));
        for (int round : sample.decided().rounds().toArray()) {
            left -= sample.decided().count(round);
            steps.add(step(round, left, (double) sample.trials()));
        }
        if (left > 0 && steps.get(steps.size() - 1).round() < sample.maxRounds()) {
            steps.add(step(sample.maxRounds(), left, (double) sample.trials()));
        }
        return steps;
    }

    private static TailStep step(int round, long left, double trials) {
        double middle = (left + Z * Z / 2) / (trials + Z * Z);
        double spread = Z * Math.sqrt(left * (trials - left) / trials + Z * Z / 4) / (trials + Z * Z);
        return new TailStep(
                round, left, left / trials, left == 0 ? null : List.of(middle - spread, Math.min(1, middle + spread)));
    }
}
