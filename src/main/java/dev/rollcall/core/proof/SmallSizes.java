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
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The checks of 1, 2, 3 and more processors that go with a check for every n. */
final class SmallSizes {
    /** Up to here they run in any case, so that a reader sees some exact values beside the bound. */
    private static final int SHOWN = 4;

    /** Up to here they run while one could still attain the bound, or have a smaller counterexample. */
    private static final int SOUGHT = 10;

    private static final long STEPS_TO_SHOW = 5_000_000;
    private static final long STEPS_TO_SEEK = 100_000_000;

    private SmallSizes() {}

    /**
     * Gives their worst cases, up to the first that is too large to solve.
     *
     * @param counterexamples takes each that has fewer processors than the one it holds
     */
    static List<WorstCase> run(
            EveryN check,
            @Nullable BigFraction bound,
            Map<NamedProperty, Counterexample> counterexamples,
            Budget budget) {
        List<WorstCase> worstCases = new ArrayList<>();
        for (int n = 1; n <= SOUGHT; n++) {
            int size = n;
            boolean seeks = (bound != null && worstCases.stream().noneMatch(worst -> bound.equals(worst.mean())))
                    || counterexamples.values().stream()
                            .anyMatch(found -> found.script().n() > size);
            if (!seeks && n > SHOWN) {
                break;
            }
            Game.Answer answer = Game.solve(
                    check.at(n),
                    new Budget(seeks ? STEPS_TO_SEEK : STEPS_TO_SHOW, Budget.MOST_BYTES, budget::isCancelled));
            for (CheckReport.Finding finding : answer.report().findings()) {
                Counterexample found = finding.counterexample();
                if (found != null) {
                    counterexamples.merge(
                            finding.checked(),
                            found,
                            (known, fresh) -> known.script().n() < size ? known : fresh);
                }
            }
            if (!answer.report().complete()) {
                break;
            }
            if (answer.worstCase() != null) {
                worstCases.add(answer.worstCase());
            }
            budget.reach(0.5 + 0.5 * n / SOUGHT);
        }
        return worstCases;
    }
}
