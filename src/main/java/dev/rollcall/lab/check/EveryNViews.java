package dev.rollcall.lab.check;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.proof.EveryNAnswer;
import dev.rollcall.core.proof.Resilience;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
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

    /** The resilience. */
    @Schema(name = "Resilience", description = "Among the fractions up to 1/2 with a denominator up to 1,000.")
    public record ResilienceView(
            @Schema(
                    description =
                            "The greatest under which every property holds. Null if one breaks even under 1/1000.",
                    example = "6/25")
            @Nullable
            String largest,

            @Schema(description = "The same as a decimal.") @Nullable
            Double share,

            @Schema(description = "The next one, under which a property breaks. Null if `largest` is 1/2.") @Nullable
            String breaksAt) {}

    static ResilienceView resilience(Resilience found) {
        Share largest = found.largest();
        return new ResilienceView(
                Objects.toString(largest, null),
                largest == null ? null : (double) largest.numerator() / largest.denominator(),
                Objects.toString(found.breaksAt(), null));
    }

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
