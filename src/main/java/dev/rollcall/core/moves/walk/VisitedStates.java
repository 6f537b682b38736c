package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleTable;

/**
 * The states of one kind that a search has met, each with one way to get there. A state is the place of a round, a history, and the
 * multiset of all processors: a <i>position</i> before that round, or an <i>arrival</i> just after it.
 */
final class VisitedStates {
    private static final int HEADER = 2;

    private final TupleTable states;
    private final IntList origins = new IntList();

    VisitedStates(Budget budget) {
        this.states = new TupleTable(budget);
    }

    int size() {
        return states.size();
    }

    /** The number of a state. If it is new, it comes from {@code origin}. */
    int number(int place, int history, Multiset processors, int origin) {
        int number = states.number(Tuple.of(place, history).followedBy(processors));
        if (number == origins.size()) {
            origins.add(origin);
        }
        return number;
    }

    int find(int place, int history, Multiset processors) {
        return states.find(Tuple.of(place, history).followedBy(processors));
    }

    int place(int number) {
        return states.at(number, 0);
    }

    int history(int number) {
        return states.at(number, 1);
    }

    Multiset processors(int number) {
        return states.multisetFrom(number, HEADER);
    }

    int origin(int number) {
        return origins.get(number);
    }
}
