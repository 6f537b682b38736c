package dev.rollcall.core.proof;

import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.shrink.Counterexample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The checks of 1, 2, 3 and more processors that go with a check for every n. */
final class SmallSizes {
    /** Up to here they run in any case, so that a reader sees some exact values beside the bound. */
    private static final int SHOWN = 4;

    /** Up to here they run while a broken property has no counterexample, since theirs would be the smallest. */
    private static final int TO_BREAK = 6;

    /** Up to here they run while one could still attain the bound. */
    private static final int TO_ATTAIN = 10;

    private static final long STEPS = 3_000_000;

    /** Nothing else can tell whether the bound is attained, so that is worth more work. */
    private static final long STEPS_TO_ATTAIN = 100_000_000;

    private SmallSizes() {}

    /**
     * Gives their worst cases, up to the first that is too large to solve.
     *
     * @param broken the properties that some n is known to break
     * @param counterexamples takes the first to each property
     */
    static List<WorstCase> run(
            EveryN check,
            @Nullable BigFraction bound,
            Set<NamedProperty> broken,
            Map<NamedProperty, Counterexample> counterexamples,
            Budget budget) {
        List<WorstCase> worstCases = new ArrayList<>();
        for (int n = 1; n <= TO_ATTAIN; n++) {
            boolean mayAttain = bound != null && worstCases.stream().noneMatch(worst -> bound.equals(worst.mean()));
            if (!mayAttain && n > (counterexamples.keySet().containsAll(broken) ? SHOWN : TO_BREAK)) {
                break;
            }
            Game.Answer answer = Game.solve(
                    check.at(n),
                    new Budget(mayAttain ? STEPS_TO_ATTAIN : STEPS, Budget.MOST_BYTES, budget::isCancelled));
            for (CheckReport.Finding finding : answer.report().findings()) {
                Counterexample found = finding.counterexample();
                if (found != null) {
                    counterexamples.putIfAbsent(finding.checked(), found);
                }
            }
            if (answer.worstCase() != null) {
                worstCases.add(answer.worstCase());
            } else if (!answer.report().complete()) {
                break;
            }
            budget.reach(0.5 + 0.5 * n / TO_ATTAIN);
        }
        return worstCases;
    }
}
