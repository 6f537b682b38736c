package dev.rollcall.lab.check;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The worst case of a protocol's latency, as the API shows it and the archive stores it. */
@Schema(
        name = "WorstCase",
        description = "The most that any adversary can do to the latency, proved in rational arithmetic.")
public record WorstCaseView(
        @Schema(description = "The largest expected latency, in IIAB rounds. Null if it is unbounded.") @Nullable
        Double mean,

        @Schema(
                description = "The same as a reduced fraction or a whole number. Null if it is unbounded.",
                example = "40/3")
        @Nullable
        String exact,

        @Schema(description = "Whether an adversary has some chance to keep a processor undecided for ever.")
        boolean unbounded,

        @Schema(
                description =
                        "The largest chance that someone is undecided at the end of each of the first 20 periods.")
        List<Undecided> undecided,

        @Schema(
                implementation = ExperimentSpec.class,
                description =
                        "With `impersonated`, an experiment in which the adversary `optimal` forces this mean. Null for free sets, or if `optimal` cannot play that game.")
        @Nullable
        JsonNode spec) {
    private static final int WITNESS_TRIALS = 10_000;

    /** A bound on the rounds that all trials of a witness are expected to take together. */
    private static final int WITNESS_ROUNDS = 1_000_000;

    private static final int LEAST_WITNESS_TRIALS = 100;

    /** One point of the tail. */
    @Schema(name = "WorstCaseUndecided", description = "The largest chance of being undecided at the end of a period.")
    public record Undecided(
            @Schema(description = "The last round of the period.")
            int round,

            @Schema(description = "The chance that some processor has not decided by then.")
            double probability) {}

    static WorstCaseView of(WorstCase worst) {
        Double mean = worst.mean() == null ? null : decimal(worst.mean());
        List<Undecided> undecided = IntStream.range(0, worst.undecided().size())
                .mapToObj(index -> new Undecided(
                        worst.lastRound(index + 1), worst.undecided().get(index).doubleValue()))
                .toList();
        Spec witness = worst.witness();
        return new WorstCaseView(
                mean, worst.exact(), worst.unbounded(), undecided, witness == null ? null : experiment(witness, mean));
    }

    static double decimal(BigFraction rounds) {
        return Math.min(Double.MAX_VALUE, rounds.doubleValue());
    }

    private static JsonNode experiment(Spec witness, @Nullable Double mean) {
        int trials = mean == null
                ? LEAST_WITNESS_TRIALS
                : (int) Math.max(LEAST_WITNESS_TRIALS, Math.min(WITNESS_TRIALS, WITNESS_ROUNDS / mean));
        return SpecWriter.write(
                new ExperimentSpec("The worst case of " + witness.protocol().name(), List.of(), trials, witness));
    }
}
