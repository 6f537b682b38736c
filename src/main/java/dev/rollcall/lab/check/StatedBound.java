package dev.rollcall.lab.check;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.search.Check;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Holds the bound that a protocol states against its exact worst case. */
final class StatedBound {
    /** A stated bound is a double, so 40/3 may fall short of itself. */
    private static final double ROUNDING = 1e-9;

    private StatedBound() {}

    /** A sentence, if the worst case of this check shows the bound to be wrong. */
    static Optional<String> refutation(Check check, WorstCase worst) {
        Bound bound = settings(check).bound();
        Double rounds = bound.rounds();
        if (rounds == null) {
            return Optional.empty();
        }
        String wrong = "The protocol's stated bound of "
                + new BigDecimal(rounds, new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString() + " rounds is wrong"
                + (check.impersonated() == null ? " where the adversary picks the sets" : "") + ": at n = " + check.n();
        BigFraction mean = worst.mean();
        if (mean == null) {
            return Optional.of(wrong + " the expected latency has no bound.");
        }
        if (mean.doubleValue() > rounds * (1 + ROUNDING)) {
            return Optional.of(wrong + " the expected latency can be " + worst.exact() + " rounds.");
        }
        // Without a law, the bound speaks of every trial.
        return IntStream.rangeClosed(1, bound.law() == null ? worst.undecided().size() : 0)
                .filter(periods -> worst.lastRound(periods) >= rounds
                        && worst.undecided().get(periods - 1).signum() > 0)
                .mapToObj(periods -> wrong + " a trial can be undecided after round " + worst.lastRound(periods) + ".")
                .findFirst();
    }

    /** With free sets, the protocol is asked for its bound under a schedule that may change in every round. */
    private static Spec settings(Check check) {
        return check.impersonated() != null
                ? check.settings()
                : check.settings().toBuilder()
                        .participation(Participation.Random.defaults(check.n()))
                        .corruption(Corruption.Mobile.defaults(check.n()))
                        .build();
    }
}
