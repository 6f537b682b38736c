package dev.rollcall.core.game;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.search.Check;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The check whose worst case says most about the latency of a spec.
 *
 * @param check null if there is none
 * @param exact whether the game has the spec's very sets, so that {@link Optimal} forces its value from the worst inputs.
 *     If not, the value is an upper bound
 * @param divisor what to divide the check's rounds by, to get those of the spec
 * @param reason what the value is to the spec, or why there is none, as a sentence
 */
public record Fit(@Nullable Check check, boolean exact, int divisor, String reason) {
    /** At index v - 2, the most processors at which the built-in protocols are solved with free sets and v values. */
    private static final List<Integer> MOST_PROCESSORS = List.of(15, 6, 4, 3, 3, 2, 2);

    private static final int MOST_PROCESSORS_IF_WEAKENED = 4;

    public static Fit of(Spec spec) {
        Integer fixed = Optimal.fixedCount(spec);
        String obstacle = Optimal.obstacleToGame(spec);
        if (obstacle != null) {
            return none("The game " + obstacle + ".");
        }
        if (spec.weaken().contains(Weakening.NO_MAJORITY)
                && spec.model() == Model.IIAB
                && spec.outline().uses(Delivery.SIMULATED)) {
            return none(
                    "Without a well-behaved majority, a simulated round allows more than the game's no-equivocation model does.");
        }
        int values = Optimal.valuesOf(spec).size();
        int most = fixed == null ? mostWithFreeSets(spec, values) : Optimal.mostProcessors(spec, values);
        if (spec.n() > most) {
            return none("With these settings and " + Phrases.count(values, "value")
                    + ", the game is solved at once up to n = " + most + " only.");
        }
        Check check = new Check(
                spec.protocol(),
                spec.n(),
                values,
                spec.weaken(),
                Check.defaultModel(spec.protocol(), spec.weaken()),
                spec.extraction(),
                null,
                spec.leaders(),
                fixed,
                spec.below());
        return new Fit(
                check,
                fixed != null,
                check.settings().periodLength() / spec.periodLength(),
                fixed != null
                        ? "The largest mean that any adversary can force with this experiment's sets, from the worst inputs."
                        : "An upper bound: in the game the adversary also picks who is online and impersonated, knowing all the past.");
    }

    private static int mostWithFreeSets(Spec spec, int values) {
        int most = MOST_PROCESSORS.get(Math.max(0, values - 2));
        return Optimal.isWeakened(spec) || !spec.weaken().isEmpty()
                ? Math.min(most - (values > 2 ? 1 : 0), MOST_PROCESSORS_IF_WEAKENED)
                : most;
    }

    private static Fit none(String reason) {
        return new Fit(null, false, 1, reason);
    }
}
