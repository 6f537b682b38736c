package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.TupleTable;

/**
 * The states that a search has met, each with one way to get there. A state is the place of a round, a history, and the
 * multiset of all processors: a <i>position</i> before that round, or an <i>arrival</i> just after it.
 */
final class VisitedStates {
    private static final int HEADER = 2;

    /** One kind of state. */
    static final class Table {
        private final TupleTable states;
        private final IntList origins = new IntList();

        private Table(Budget budget) {
            this.states = new TupleTable(budget);
        }

        int size() {
            return states.size();
        }

        /** The number of a state. If it is new, it comes from {@code origin}. */
        int number(int place, int history, int[] processors, int origin) {
            int number = states.number(TupleTable.join(processors, place, history));
            if (number == origins.size()) {
                origins.add(origin);
            }
            return number;
        }

        int find(int place, int history, int[] processors) {
            return states.find(TupleTable.join(processors, place, history));
        }

        int place(int number) {
            return states.at(number, 0);
        }

        int history(int number) {
            return states.at(number, 1);
        }

        int[] processors(int number) {
            return states.from(number, HEADER);
        }

        int origin(int number) {
            return origins.get(number);
        }
    }

    /** One comes from an arrival or, written as {@code ~index}, from inputs. */
    final Table positions;

    /** One comes from a position. */
    final Table arrivals;

    VisitedStates(Budget budget) {
        this.positions = new Table(budget);
        this.arrivals = new Table(budget);
    }
}
