package dev.rollcall.core.model;

import java.util.Arrays;

/** A union of many processor sets, gathered in place, so that adding one allocates nothing. Laid out like a set. */
public final class SetUnion {
    private long low;
    private long high;
    private long[] rest = Words.NONE;

    public SetUnion add(ProcessorSet set) {
        low |= set.word(0);
        high |= set.word(1);
        widen(set.restLength());
        set.addRestTo(rest);
        return this;
    }

    /** Adds those that are in both of the others. */
    public void addCommon(SetUnion one, SetUnion other) {
        low |= one.low & other.low;
        high |= one.high & other.high;
        int length = Math.min(one.rest.length, other.rest.length);
        widen(length);
        for (int index = 0; index < length; index++) {
            rest[index] |= one.rest[index] & other.rest[index];
        }
    }

    private void widen(int length) {
        if (rest.length < length) {
            rest = Arrays.copyOf(rest, Math.max(length, rest.length + rest.length / 2));
        }
    }

    /** How many are in both. */
    public int countCommon(SetUnion other) {
        int count = Long.bitCount(low & other.low) + Long.bitCount(high & other.high);
        int length = Math.min(rest.length, other.rest.length);
        for (int index = 0; index < length; index++) {
            count += Long.bitCount(rest[index] & other.rest[index]);
        }
        return count;
    }

    public int size() {
        return countCommon(this);
    }

    public void clear() {
        low = 0;
        high = 0;
        Arrays.fill(rest, 0);
    }

    public ProcessorSet toSet() {
        int length = Words.significant(rest);
        return new ProcessorSet(low, high, length == 0 ? Words.NONE : Arrays.copyOf(rest, length));
    }
}
