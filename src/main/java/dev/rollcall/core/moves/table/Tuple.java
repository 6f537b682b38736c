package dev.rollcall.core.moves.table;

import java.util.Arrays;

/**
 * Numbers in an order, as the key of a {@link TupleTable} or a {@link TupleMemo}. It may end in a multiset, as the key
 * (round, history, the states of all processors) does.
 */
public final class Tuple {
    final int[] items;

    private Tuple(int[] items) {
        this.items = items;
    }

    /** It shares the array, which must not change while the tuple is in use. */
    public static Tuple of(int... items) {
        return new Tuple(items);
    }

    public static Tuple of(Multiset multiset) {
        return new Tuple(multiset.entries);
    }

    public Tuple followedBy(int[] more) {
        return new Tuple(concatenate(items, more));
    }

    /** {@link TupleTable#multisetFrom} reads the multiset back. */
    public Tuple followedBy(Multiset multiset) {
        return followedBy(multiset.entries);
    }

    static int[] concatenate(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
