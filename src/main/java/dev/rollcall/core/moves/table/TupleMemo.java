package dev.rollcall.core.moves.table;

import dev.rollcall.core.moves.Budget;
import java.util.function.IntSupplier;

/** Remembers a number for each tuple of ints. */
public final class TupleMemo {
    private final TupleTable keys;
    private final IntList values = new IntList();

    public TupleMemo(Budget budget) {
        this.keys = new TupleTable(budget);
    }

    /** What is remembered, or {@link TupleTable#ABSENT}. */
    public int find(Tuple key) {
        int number = keys.find(key);
        return number == TupleTable.ABSENT ? number : values.get(number);
    }

    /** What is remembered, or else worked out now. The work may use this memo for other keys, and may throw. */
    public int get(Tuple key, IntSupplier work) {
        int value = find(key);
        if (value == TupleTable.ABSENT) {
            value = work.getAsInt();
            keys.number(key);
            values.add(value);
        }
        return value;
    }
}
