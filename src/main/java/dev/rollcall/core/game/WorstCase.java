package dev.rollcall.core.game;

import dev.rollcall.core.engine.Spec;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The most that any adversary can do to a protocol's latency.
 *
 * @param mean the largest expected latency, in rounds; null if the adversary has some chance to keep a processor
 *     undecided for ever
 * @param undecided at index k, the largest chance that someone is undecided at the end of period k + 1
 * @param leadInLength the rounds before the first period
 * @param periodLength in rounds
 * @param witness with fixed sets, an experiment in which {@link Optimal} forces all this; else null
 */
public record WorstCase(
        @Nullable BigFraction mean,
        List<BigFraction> undecided,
        int leadInLength,
        int periodLength,
        @Nullable Spec witness) {
    public WorstCase {
        undecided = List.copyOf(undecided);
    }

    /** The round in which a period ends, counted from 1. */
    public int lastRound(int period) {
        return leadInLength + period * periodLength;
    }

    public boolean unbounded() {
        return mean == null;
    }

    /** The mean in lowest terms, such as "40/3" or "20"; null if it is unbounded. */
    public @Nullable String exact() {
        return mean == null ? null : inLowestTerms(mean);
    }

    /** A number of rounds as {@link #exact} writes it. */
    public static String inLowestTerms(BigFraction mean) {
        BigInteger denominator = mean.getDenominator().abs();
        return mean.getNumerator().abs() + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }
}
