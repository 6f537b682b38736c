package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.SetTable;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.table.TupleTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The last step of a round: each receiver has a set of states open to it, and the adversary picks one of them. It picks
 * for all receivers with the same set at once, and what is left to do is shared by all rounds that get to the same point.
 *
 * <p>Here {@code open} is the multiset of those sets, by their numbers. A receiver whose set has one state is settled.
 */
final class NextStates {
    /** Takes the states in which the round at this place has left the processors. */
    @FunctionalInterface
    interface Arrival {
        int node(int place, int history, Multiset processors);
    }

    private static final int ALL_SETTLED = -1;

    private final SetTable stateSets;
    private final Arrival arrival;
    private final ToIntFunction<IntList> choice;
    private final TupleMemo nodes;
    private final Budget budget;

    NextStates(SetTable stateSets, Arrival arrival, ToIntFunction<IntList> choice, Budget budget) {
        this.stateSets = stateSets;
        this.arrival = arrival;
        this.choice = choice;
        this.nodes = new TupleMemo(budget);
        this.budget = budget;
    }

    /** Tries every way to settle all receivers, and gives the node of that choice. */
    int explore(int place, int history, Multiset open) {
        budget.spend(2);
        int set = firstUnsettled(open);
        if (set == ALL_SETTLED) {
            return arrival.node(place, history, states(open));
        }
        return nodes.get(Tuple.of(place, history).followedBy(open), () -> {
            IntList children = new IntList();
            forEachWayToSettle(open, set, next -> children.add(explore(place, history, next)));
            return choice.applyAsInt(children);
        });
    }

    private int firstUnsettled(Multiset open) {
        for (int index = 0; index < open.distinctCount(); index++) {
            if (stateSets.size(open.memberAt(index)) > 1) {
                return open.memberAt(index);
            }
        }
        return ALL_SETTLED;
    }

    private Multiset states(Multiset settled) {
        return settled.map(stateSets::smallest);
    }

    private void forEachWayToSettle(Multiset open, int set, Consumer<Multiset> ways) {
        int[] singletons = stateSets.members(set);
        Arrays.setAll(singletons, index -> stateSets.singleton(singletons[index]));
        int receivers = open.countOf(set);
        open.plus(set, -receivers).forEachExtension(singletons, receivers, ways);
    }

    /** The node of a choice that a search without histories has met, or {@link TupleTable#ABSENT}. */
    int find(int place, Multiset open, Arrival arrived) {
        return firstUnsettled(open) == ALL_SETTLED
                ? arrived.node(place, 0, states(open))
                : nodes.find(Tuple.of(place, 0).followedBy(open));
    }

    /** The first of the next states that are worth most, for a choice that has been met. */
    Multiset best(int place, Multiset open, Arrival arrived, Comparator<Integer> worth) {
        int set = firstUnsettled(open);
        if (set == ALL_SETTLED) {
            return states(open);
        }
        List<Multiset> ways = new ArrayList<>();
        forEachWayToSettle(open, set, ways::add);
        return best(
                place,
                Collections.max(ways, Comparator.comparing(way -> find(place, way, arrived), worth)),
                arrived,
                worth);
    }

    /**
     * Gives each receiver one of the wanted states, by augmenting paths.
     *
     * @param open for each receiver, the set of states open to it
     * @return the state of each, or null if there is no such way
     */
    int @Nullable [] match(int[] open, Multiset wanted) {
        int[] states = wanted.members();
        int[] takers = new int[states.length];
        Arrays.fill(takers, -1);
        for (int receiver = 0; receiver < open.length; receiver++) {
            if (!seat(receiver, open, states, takers, new BitSet())) {
                return null;
            }
        }
        int[] next = new int[open.length];
        for (int seat = 0; seat < states.length; seat++) {
            next[takers[seat]] = states[seat];
        }
        return next;
    }

    private boolean seat(int receiver, int[] open, int[] states, int[] takers, BitSet tried) {
        int[] allowed = stateSets.members(open[receiver]);
        for (int seat = 0; seat < states.length; seat++) {
            if (!tried.get(seat) && Arrays.binarySearch(allowed, states[seat]) >= 0) {
                tried.set(seat);
                if (takers[seat] < 0 || seat(takers[seat], open, states, takers, tried)) {
                    takers[seat] = receiver;
                    return true;
                }
            }
        }
        return false;
    }
}
