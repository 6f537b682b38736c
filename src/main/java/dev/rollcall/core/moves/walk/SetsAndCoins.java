package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.round.Alphabet;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.table.Multiset;
import java.util.ArrayList;
import java.util.List;

/** What comes before the messages of a round: the adversary picks the sets, and the processors toss their coins. */
record SetsAndCoins(Scope scope, Locals<?> locals, int place, Budget budget) {
    /** The states of the well-behaved, and how many others are impersonated. */
    record Sets(Multiset wellBehaved, int impersonated) {}

    /**
     * How some processors' coins fall.
     *
     * @param ones the states of those whose coin shows 1
     * @param tossed the states in which they all then are
     * @param ways for how many equally likely tosses this stands
     */
    record Toss(Multiset ones, Multiset tossed, long ways) {}

    /** The choices of the sets among some processors, up to their order. */
    List<Sets> sets(Multiset processors) {
        Integer fixed = scope.impersonated();
        if (fixed != null) {
            return List.of(new Sets(processors.filter(local -> !locals.isImpersonated(local)), fixed));
        }

        List<Sets> sets = new ArrayList<>();
        processors.forEachPart(wellBehaved -> {
            int size = wellBehaved.size();
            for (int impersonated = 0; scope.allows(size, impersonated); impersonated++) {
                budget.spend(2);
                budget.requireRoom(64L * sets.size());
                sets.add(new Sets(wellBehaved, impersonated));
            }
        });
        return sets;
    }

    boolean tosses() {
        return locals.round(place).toss() != null;
    }

    /** The ways in which the coins of some processors can fall. The first has no 1. */
    List<Toss> tosses(Multiset processors) {
        if (!tosses()) {
            return List.of(new Toss(Multiset.EMPTY, processors, 1));
        }
        List<Toss> tosses = new ArrayList<>();
        processors.forEachPart(ones -> {
            budget.spend(4L * processors.distinctCount());
            budget.requireRoom(128L * tosses.size());
            Multiset zeros = processors.minus(ones);
            long ways = 1;
            for (int index = 0; index < ones.distinctCount(); index++) {
                int chosen = ones.countAt(index);
                int all = processors.countOf(ones.memberAt(index));
                for (int taken = 1; taken <= chosen; taken++) {
                    ways = Math.multiplyExact(ways, all - chosen + taken) / taken;
                }
            }
            Multiset tossed = zeros.map(local -> locals.tossed(place, local, 0))
                    .plus(ones.map(local -> locals.tossed(place, local, 1)));
            tosses.add(new Toss(ones, tossed, ways));
        });
        return tosses;
    }

    /** The messages that these processors broadcast. */
    Multiset broadcasts(Multiset tossed, Alphabet alphabet) {
        return tossed.map(local -> alphabet.numberOf(locals.message(place, local)));
    }
}
