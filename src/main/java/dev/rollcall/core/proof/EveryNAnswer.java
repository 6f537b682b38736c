package dev.rollcall.core.proof;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.search.CheckReport;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a check for every n found.
 *
 * @param report the properties. It counts neither outcomes nor states
 * @param bound on the mean latency of every n; null if there is none, the protocol runs once, or the check is incomplete
 * @param invariant for each round of a period; empty if the check is incomplete
 * @param smallN the exact worst cases of 1, 2 and more processors, as far as they were solved
 * @param proof writes the SMT-LIB script, with some sentences at its top; null unless the report holds
 */
public record EveryNAnswer(
        CheckReport report,
        @Nullable BigFraction bound,
        List<RoundSets> invariant,
        List<WorstCase> smallN,
        @Nullable Function<List<String>, String> proof) {
    /** The largest sets of states that can occur before a round. */
    public record RoundSets(String round, List<List<String>> sets) {}

    /** The smallest n of {@link #smallN} whose worst case is the bound, or null. */
    public @Nullable Integer attainedAt() {
        int index = smallN.stream().map(WorstCase::mean).toList().indexOf(bound);
        return bound == null || index < 0 ? null : index + 1;
    }
}
