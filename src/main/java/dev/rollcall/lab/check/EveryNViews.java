package dev.rollcall.lab.check;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.proof.EveryNAnswer;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The parts of a result that only a check for every n has. */
public final class EveryNViews {
    private EveryNViews() {}

    /** The bound. */
    @Schema(
            name = "EveryNBound",
            description = "A bound on the mean latency of every n, proved in rational arithmetic.")
    public record LatencyBound(
            @Schema(description = "In IIAB rounds, as a reduced fraction or a whole number.", example = "20")
            String exact,

            @Schema(description = "The same as a decimal.") double mean,

            @Schema(description = "The smallest n of `smallN` whose own exact worst case equals it, or null.") @Nullable
            Integer attainedAt) {}

    /** One round of the invariant. */
    @Schema(name = "InvariantRound", description = "What can be the case before one round.")
    public record InvariantRound(
            @Schema(description = "Its subroutine and its name.")
            String round,

            @Schema(
                    description =
                            "The largest sets of states that can occur together. The states of any execution lie inside one of them.")
            List<List<String>> sets) {}

    /** The worst case of one n. */
    @Schema(name = "SmallN", description = "The exact worst case of one n, with the same settings.")
    public record SmallN(
            @Schema(description = "The number of processors.")
            int n,

            @Schema(description = "The largest expected latency, as a fraction. Null if it is unbounded.") @Nullable
            String exact,

            @Schema(description = "The same as a decimal.") @Nullable
            Double mean,

            @Schema(description = "Whether an adversary has some chance to keep a processor undecided for ever.")
            boolean unbounded) {}

    static @Nullable LatencyBound bound(EveryNAnswer answer) {
        BigFraction bound = answer.bound();
        return bound == null
                ? null
                : new LatencyBound(WorstCase.inLowestTerms(bound), WorstCaseView.decimal(bound), answer.attainedAt());
    }

    static @Nullable List<InvariantRound> invariant(EveryNAnswer answer) {
        return answer.invariant().isEmpty()
                ? null
                : answer.invariant().stream()
                        .map(round -> new InvariantRound(round.round(), round.sets()))
                        .toList();
    }

    static List<SmallN> smallN(EveryNAnswer answer) {
        return IntStream.range(0, answer.smallN().size())
                .mapToObj(index -> {
                    WorstCaseView worst = WorstCaseView.of(answer.smallN().get(index));
                    return new SmallN(index + 1, worst.exact(), worst.mean(), worst.unbounded());
                })
                .toList();
    }
}
