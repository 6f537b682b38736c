package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multisets;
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
 * The last step of a round: each receiver has a set of states open to it, and the adversary deals each one of them. It
 * deals to one kind of receiver at a time, and what is left to do is shared by all rounds that get to the same point.
 */
final class NextStates {
    /** Takes the multiset of processors that the round at this place has left. */
    @FunctionalInterface
    interface Arrival {
        int node(int place, int history, int[] processors);
    }

    private final TupleTable stateSets;
    private final Arrival arrival;
    private final ToIntFunction<IntList> choice;
    private final TupleMemo nodes;
    private final Budget budget;

    NextStates(TupleTable stateSets, Arrival arrival, ToIntFunction<IntList> choice, Budget budget) {
        this.stateSets = stateSets;
        this.arrival = arrival;
        this.choice = choice;
        this.nodes = new TupleMemo(budget);
        this.budget = budget;
    }

    /** Tries every deal for a multiset of sets of states, and gives the node of that choice. */
    int deal(int place, int history, int[] open) {
        budget.spend(2);
        int kind = undealt(open);
        if (kind < 0) {
            return arrival.node(place, history, dealt(open));
        }
        return nodes.get(TupleTable.join(open, place, history), () -> {
            IntList children = new IntList();
            forEachDeal(open, kind, next -> children.add(deal(place, history, next)));
            return choice.applyAsInt(children);
        });
    }

    private int undealt(int[] open) {
        for (int entry : open) {
            if (stateSets.length(Multisets.member(entry)) > 1) {
                return entry;
            }
        }
        return -1;
    }

    private int[] dealt(int[] open) {
        return Multisets.map(open, set -> stateSets.at(set, 0));
    }

    private void forEachDeal(int[] open, int kind, Consumer<int[]> deals) {
        int[] singles = stateSets.get(Multisets.member(kind));
        Arrays.setAll(singles, index -> stateSets.number(singles[index]));
        Multisets.forEachExtension(Multisets.minus(open, new int[] {kind}), singles, Multisets.count(kind), deals);
    }

    /** The node of a choice that a search without histories has met, or {@link TupleTable#ABSENT}. */
    int find(int place, int[] open, Arrival arrived) {
        return undealt(open) < 0 ? arrived.node(place, 0, dealt(open)) : nodes.find(TupleTable.join(open, place, 0));
    }

    /** The multiset of states that the first of the best deals leaves, for a choice that has been met. */
    int[] best(int place, int[] open, Arrival arrived, Comparator<Integer> worth) {
        int kind = undealt(open);
        if (kind < 0) {
            return dealt(open);
        }
        List<int[]> deals = new ArrayList<>();
        forEachDeal(open, kind, deals::add);
        return best(
                place,
                Collections.max(deals, Comparator.comparing(deal -> find(place, deal, arrived), worth)),
                arrived,
                worth);
    }

    /**
     * Gives each receiver one of the wanted states, by augmenting paths.
     *
     * @param open for each receiver, the set of states open to it
     * @return the state of each, or null if there is no such deal
     */
    int @Nullable [] match(int[] open, int[] wanted) {
        int[] states = Multisets.members(wanted);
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
        int[] allowed = stateSets.get(open[receiver]);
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
