package dev.rollcall.core.game;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.search.Check;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The check whose worst case says most about the latency of a spec.
 *
 * @param check null if there is none
 * @param exact whether the game has the spec's very sets and values, so that {@link Optimal} forces its value from the worst inputs.
 *     If not, the value is an upper bound
 * @param divisor what to divide the check's rounds by, to get those of the spec
 * @param reason what the value is to the spec, or why there is none, as a sentence
 */
public record Fit(@Nullable Check check, boolean exact, int divisor, String reason) {
    public static Fit of(Spec spec) {
        Integer fixed = Optimal.fixedCount(spec);
        String obstacle = Optimal.obstacleToGame(spec);
        if (obstacle != null) {
            return none("The game " + obstacle + ".");
        }
        if (spec.weaken().contains(Weakening.NO_MAJORITY)
                && spec.model() == Model.IIAB
                && spec.outline().simulates()) {
            return none(
                    "Without a well-behaved majority, a simulated round allows more than the game's no-equivocation model does.");
        }
        if (spec.outline().grades()
                && (spec.weaken().contains(Weakening.NO_MAJORITY)
                        || (fixed == null && spec.weaken().contains(Weakening.STOLEN_KEYS)))) {
            return none(
                    "In this weakened model, a graded round allows more than the table by which the game takes it.");
        }
        // A check's values run from 0 up, and a rule may treat each in its own way.
        List<Integer> played = Optimal.valuesOf(spec);
        if (Collections.max(played) >= Scope.MOST_VALUES) {
            return none("A check takes the values from 0 to " + (Scope.MOST_VALUES - 1) + " only.");
        }
        int values = Collections.max(played) + 1;
        int most = Optimal.mostProcessors(spec, values);
        if (spec.n() > most) {
            return none("With these settings and " + Phrases.count(values, "value") + ", the game is offered up to n = "
                    + most + " only. A check may still solve it.");
        }
        // A fixed F has had its keys all along.
        Set<Weakening> weaken = spec.weaken().stream()
                .filter(weakening -> fixed == null || weakening != Weakening.STOLEN_KEYS)
                .collect(Collectors.toSet());
        Check check = Optimal.checkOf(spec, values, weaken, Check.defaultModel(spec.protocol(), weaken));
        int divisor = check.settings().periodLength() / spec.periodLength();
        if (fixed == null) {
            return new Fit(
                    check,
                    false,
                    divisor,
                    "An upper bound: in the game the adversary also picks who is online and impersonated, knowing all the past.");
        }
        return values == played.size()
                ? new Fit(
                        check,
                        true,
                        divisor,
                        "The largest mean that any adversary can force with this experiment's sets, from the worst inputs.")
                : new Fit(
                        check, false, divisor, "An upper bound: the game has this experiment's sets, and more values.");
    }

    private static Fit none(String reason) {
        return new Fit(null, false, 1, reason);
    }
}
