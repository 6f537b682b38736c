package dev.rollcall.core.proof;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.search.CheckReport;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a check for every n found.
 *
 * @param report the properties. It counts neither outcomes nor states
 * @param value of the game on sets; null if it has none, the protocol runs once, or the check is incomplete
 * @param invariant for each round of the lead-in and of a period; empty if a search was given up
 * @param smallN the exact worst cases of 1, 2 and more processors, as far as they were solved
 * @param secondJunk whether some rule can tell how many kinds of junk arrive, and was given two
 */
public record EveryNAnswer(
        CheckReport report,
        @Nullable BigFraction value,
        List<RoundSets> invariant,
        List<WorstCase> smallN,
        boolean secondJunk) {
    /** The largest sets of states that can occur before a round. */
    public record RoundSets(String round, List<List<String>> sets) {}

    /** The bound on the mean latency of every n. It is the game's value, unless a small n exceeds that. */
    public @Nullable BigFraction bound() {
        return exceededAt() == null ? value : null;
    }

    /** The smallest n of {@link #smallN} whose worst case is the bound, or null. */
    public @Nullable Integer attainedAt() {
        BigFraction bound = bound();
        return bound == null ? null : smallest(bound::equals);
    }

    /**
     * The smallest n whose worst case exceeds the game's value, or null. A check of one n tries more kinds of junk than
     * this one, and a plug-in's rule may heed them.
     */
    public @Nullable Integer exceededAt() {
        return value == null ? null : smallest(mean -> mean == null || mean.compareTo(value) > 0);
    }

    /** The smallest n at which an adversary can keep a processor undecided for ever, or null. */
    public @Nullable Integer stalledAt() {
        return smallest(Objects::isNull);
    }

    private @Nullable Integer smallest(Predicate<@Nullable BigFraction> mean) {
        for (int n = 1; n <= smallN.size(); n++) {
            if (mean.test(smallN.get(n - 1).mean())) {
                return n;
            }
        }
        return null;
    }
}
