package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.round.Alphabet;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.table.Multisets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What comes before the messages of a round: the adversary picks the sets, and the processors toss their coins. */
record SetsAndCoins(Scope scope, Locals<?> locals, int place, Budget budget) {
    /** The multiset of the well-behaved, and how many others are impersonated. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    record Sets(int[] wellBehaved, int impersonated) {}

    /**
     * How some processors' coins fall.
     *
     * @param ones the multiset of those whose coin shows 1
     * @param tossed the multiset of the states in which they all then are
     * @param ways for how many equally likely tosses this stands
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    record Toss(int[] ones, int[] tossed, long ways) {}

    /** The choices of the sets among a multiset of processors, up to their order. */
    List<Sets> sets(int[] processors) {
        Integer fixed = scope.impersonated();
        if (fixed != null) {
            return List.of(new Sets(
                    Arrays.stream(processors)
                            .filter(entry -> !locals.isImpersonated(Multisets.member(entry)))
                            .toArray(),
                    fixed));
        }

        List<Sets> sets = new ArrayList<>();
        Multisets.forEachPart(processors, wellBehaved -> {
            int size = Multisets.size(wellBehaved);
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

    /** The ways in which the coins of a multiset of processors can fall. The first has no 1. */
    List<Toss> tosses(int[] processors) {
        if (!tosses()) {
            return List.of(new Toss(new int[0], processors, 1));
        }
        List<Toss> tosses = new ArrayList<>();
        Multisets.forEachPart(processors, ones -> {
            budget.spend(4L * processors.length);
            budget.requireRoom(128L * tosses.size());
            int[] zeros = Multisets.minus(processors, ones);
            long ways = 1;
            for (int entry : ones) {
                int chosen = Multisets.count(entry);
                int all = Multisets.countOf(processors, Multisets.member(entry));
                for (int taken = 1; taken <= chosen; taken++) {
                    ways = Math.multiplyExact(ways, all - chosen + taken) / taken;
                }
            }
            int[] tossed = Multisets.sum(
                    Multisets.map(zeros, local -> locals.tossed(place, local, 0)),
                    Multisets.map(ones, local -> locals.tossed(place, local, 1)));
            tosses.add(new Toss(ones, tossed, ways));
        });
        return tosses;
    }

    /** The multiset of the messages that these processors broadcast. */
    int[] broadcasts(int[] tossed, Alphabet alphabet) {
        return Multisets.map(tossed, local -> alphabet.numberOf(locals.message(place, local)));
    }
}
