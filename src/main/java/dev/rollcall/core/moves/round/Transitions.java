package dev.rollcall.core.moves.round;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.table.TupleTable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * A <i>transition</i> gives, for each state in which a receiver may be, the set of states to which the adversary can
 * bring it. This numbers those of one round.
 */
public final class Transitions {
    /** In ascending order. */
    private final int[] states;

    private final TupleTable stateSets;
    private final TupleTable table;
    private final TupleMemo unions;
    private final Budget budget;

    Transitions(int[] states, TupleTable stateSets, Budget budget) {
        this.states = states;
        this.stateSets = stateSets;
        this.table = new TupleTable(budget);
        this.unions = new TupleMemo(budget);
        this.budget = budget;
    }

    /** The states in which a receiver may be. */
    public int[] states() {
        return states.clone();
    }

    /** The transition that leaves no choice. */
    int of(IntUnaryOperator next) {
        budget.spend(2L * states.length);
        int[] sets = new int[states.length];
        Arrays.setAll(sets, index -> stateSets.number(next.applyAsInt(states[index])));
        return table.number(sets);
    }

    /** The choice between two, for each receiver on its own. The first may be {@link TupleTable#ABSENT}. */
    int union(int one, int other) {
        if (one == other || one == TupleTable.ABSENT) {
            return other;
        }
        return unions.get(new int[] {Math.min(one, other), Math.max(one, other)}, () -> {
            budget.spend(states.length);
            int[] sets = table.get(one);
            Arrays.setAll(sets, index -> unionOfSets(sets[index], table.at(other, index)));
            return table.number(sets);
        });
    }

    private int unionOfSets(int one, int other) {
        if (one == other) {
            return one;
        }
        IntList members = new IntList();
        for (int member : TupleTable.join(stateSets.get(one), stateSets.get(other))) {
            members.add(member);
        }
        return stateSets.number(members.toSet());
    }

    /** Whether the first allows all that the second does. */
    boolean covers(int larger, int smaller) {
        for (int index = 0; index < states.length; index++) {
            int wide = table.at(larger, index);
            int narrow = table.at(smaller, index);
            for (int place = 0; wide != narrow && place < stateSets.length(narrow); place++) {
                if (!contains(wide, stateSets.at(narrow, place))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The number of the set of states that are open to a receiver in this state. */
    public int openTo(int transition, int state) {
        return table.at(transition, Objects.checkIndex(Arrays.binarySearch(states, state), states.length));
    }

    boolean allows(int transition, int state, int next) {
        return contains(openTo(transition, state), next);
    }

    private boolean contains(int set, int state) {
        for (int place = stateSets.length(set) - 1; place >= 0; place--) {
            if (stateSets.at(set, place) == state) {
                return true;
            }
        }
        return false;
    }
}
