package dev.rollcall.core.moves.round;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.SetTable;
import dev.rollcall.core.moves.table.Tuple;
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

    private final SetTable stateSets;
    private final TupleTable table;
    private final TupleMemo unions;
    private final Budget budget;

    Transitions(int[] states, SetTable stateSets, Budget budget) {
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
        Arrays.setAll(sets, index -> stateSets.singleton(next.applyAsInt(states[index])));
        return table.number(Tuple.of(sets));
    }

    /** The choice between two, for each receiver on its own. The first may be {@link TupleTable#ABSENT}. */
    int union(int one, int other) {
        if (one == other || one == TupleTable.ABSENT) {
            return other;
        }
        return unions.get(Tuple.of(Math.min(one, other), Math.max(one, other)), () -> {
            budget.spend(states.length);
            int[] sets = table.items(one);
            Arrays.setAll(sets, index -> stateSets.union(sets[index], table.at(other, index)));
            return table.number(Tuple.of(sets));
        });
    }

    /** Whether the first allows all that the second does. */
    boolean covers(int larger, int smaller) {
        for (int index = 0; index < states.length; index++) {
            if (!stateSets.containsAll(table.at(larger, index), table.at(smaller, index))) {
                return false;
            }
        }
        return true;
    }

    /** The number of the set of states that are open to a receiver in this state. */
    public int openTo(int transition, int state) {
        return table.at(transition, Objects.checkIndex(Arrays.binarySearch(states, state), states.length));
    }

    boolean allows(int transition, int state, int next) {
        return stateSets.contains(openTo(transition, state), next);
    }
}
