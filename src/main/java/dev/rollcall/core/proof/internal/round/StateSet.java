package dev.rollcall.core.proof.internal.round;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which numbered states occur, and not how many processors are in each. Immutable. */
public final class StateSet implements Comparable<StateSet> {
    public static final StateSet EMPTY = new StateSet(new BitSet());

    private final BitSet bits;

    private StateSet(BitSet bits) {
        this.bits = bits;
    }

    public static StateSet of(IntStream states) {
        return new StateSet(states.collect(BitSet::new, BitSet::set, BitSet::or));
    }

    public static StateSet of(int... states) {
        return of(IntStream.of(states));
    }

    public IntStream stream() {
        return bits.stream();
    }

    public List<Integer> toList() {
        return stream().boxed().toList();
    }

    public int size() {
        return bits.cardinality();
    }

    /** What its bits take, which grows with the number of its newest state. */
    public int bytes() {
        return bits.length() / Byte.SIZE;
    }

    public boolean contains(int state) {
        return bits.get(state);
    }

    /** It starts from the newest state, which settles it at once where a protocol keeps making new ones. */
    public boolean containsAll(StateSet other) {
        int state = other.bits.length() - 1;
        while (state >= 0 && bits.get(state)) {
            state = other.bits.previousSetBit(state - 1);
        }
        return state < 0;
    }

    public boolean intersects(StateSet other) {
        return bits.intersects(other.bits);
    }

    public StateSet union(StateSet other) {
        BitSet both = (BitSet) bits.clone();
        both.or(other.bits);
        return new StateSet(both);
    }

    public StateSet filter(IntPredicate test) {
        return of(stream().filter(test));
    }

    public StateSet map(IntUnaryOperator function) {
        return of(stream().map(function));
    }

    /** The larger first, and sets of one size by their lowest difference. */
    @Override
    public int compareTo(StateSet other) {
        if (size() != other.size()) {
            return Integer.compare(other.size(), size());
        }
        BitSet different = (BitSet) bits.clone();
        different.xor(other.bits);
        return different.isEmpty() ? 0 : contains(different.nextSetBit(0)) ? -1 : 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateSet set && bits.equals(set.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }

    @Override
    public String toString() {
        return bits.toString();
    }
}
