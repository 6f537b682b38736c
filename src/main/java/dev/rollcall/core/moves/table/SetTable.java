package dev.rollcall.core.moves.table;

import dev.rollcall.core.moves.Budget;

/** Numbers sets of ints from 0, in the order in which they are first seen. */
public final class SetTable {
    /** The members of each, in ascending order. */
    private final TupleTable sets;

    public SetTable(Budget budget) {
        this.sets = new TupleTable(budget);
    }

    /** The number of the set of these, in which order and repeats do not count. */
    public int number(IntList members) {
        return sets.number(Tuple.of(members.toSet()));
    }

    /** The number of the set with this one member. */
    public int singleton(int member) {
        return sets.number(Tuple.of(member));
    }

    /** In ascending order. */
    public int[] members(int set) {
        return sets.items(set);
    }

    public int size(int set) {
        return sets.length(set);
    }

    public int smallest(int set) {
        return sets.at(set, 0);
    }

    public boolean contains(int set, int member) {
        for (int index = size(set) - 1; index >= 0; index--) {
            if (sets.at(set, index) == member) {
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(int larger, int smaller) {
        for (int index = 0; larger != smaller && index < size(smaller); index++) {
            if (!contains(larger, sets.at(smaller, index))) {
                return false;
            }
        }
        return true;
    }

    public int union(int one, int other) {
        if (one == other) {
            return one;
        }
        IntList members = new IntList();
        for (int member : Tuple.concatenate(members(one), members(other))) {
            members.add(member);
        }
        return number(members);
    }
}
