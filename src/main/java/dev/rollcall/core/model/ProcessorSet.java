package dev.rollcall.core.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of processors, as a bit set. Processors 1 to 128 live in two fields, so that an operation on a small
 * system allocates one small object.
 */
public final class ProcessorSet {
    /** The highest processor number. */
    public static final int MAX_PROCESSOR = 1_000_000;

    private static final int INLINE_WORDS = 2;

    public static final ProcessorSet EMPTY = new ProcessorSet(0, 0, Words.NONE);

    private final long low;
    private final long high;
    private final long[] rest;
    private final int size;

    ProcessorSet(long low, long high, long[] rest) {
        this.low = low;
        this.high = high;
        this.rest = rest;
        this.size = Long.bitCount(low) + Long.bitCount(high) + Words.count(rest);
    }

    public static ProcessorSet of(int processor) {
        return range(processor, processor);
    }

    public static ProcessorSet of(int... processors) {
        long[] words = new long[(checked(Arrays.stream(processors).max().orElse(1)) + 63) >>> 6];
        for (int processor : processors) {
            words[(checked(processor) - 1) >>> 6] |= 1L << (processor - 1);
        }
        return ofWords(words);
    }

    /** The processors from {@code first} to {@code last}, both included; empty if {@code last < first}. */
    public static ProcessorSet range(int first, int last) {
        if (last < first) {
            return EMPTY;
        }
        int from = checked(first) - 1;
        int words = (checked(last) + 63) >>> 6;
        long[] rest = words > INLINE_WORDS ? new long[words - INLINE_WORDS] : Words.NONE;
        for (int index = Math.max(INLINE_WORDS, from >>> 6); index < words; index++) {
            rest[index - INLINE_WORDS] = Words.span(index, from, last);
        }
        return new ProcessorSet(Words.span(0, from, last), Words.span(1, from, last), rest);
    }

    /** The set in which processor p is bit {@code (p - 1) % 64} of word {@code (p - 1) / 64}. */
    public static ProcessorSet ofWords(long[] words) {
        int length = Words.significant(words);
        return new ProcessorSet(
                length > 0 ? words[0] : 0,
                length > 1 ? words[1] : 0,
                length > INLINE_WORDS ? Arrays.copyOfRange(words, INLINE_WORDS, length) : Words.NONE);
    }

    /**
     * Reads ranges such as {@code 1-3,7}. Blank text is the empty set.
     *
     * @throws IllegalArgumentException naming the part that is no range
     */
    public static ProcessorSet parse(String ranges) {
        return Ranges.parse(ranges);
    }

    private static int checked(int processor) {
        if (processor < 1 || processor > MAX_PROCESSOR) {
            throw new IllegalArgumentException("processors are numbered 1 to " + MAX_PROCESSOR + ", not " + processor);
        }
        return processor;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int processor) {
        return processor > 0 && (word((processor - 1) >>> 6) >>> (processor - 1) & 1) != 0;
    }

    public boolean containsAll(ProcessorSet other) {
        return (other.low & ~low) == 0
                && (other.high & ~high) == 0
                && (other.rest.length == 0
                        || (other.size == 1 ? contains(other.last()) : Words.covers(rest, other.rest)));
    }

    public boolean intersects(ProcessorSet other) {
        return (low & other.low) != 0
                || (high & other.high) != 0
                || (rest.length != 0 && other.rest.length != 0 && restsOverlap(other));
    }

    /** Where processors differ too much for groups, most sets have one member, and need no scan. */
    private boolean restsOverlap(ProcessorSet other) {
        if (size == 1 || other.size == 1) {
            return size == 1 ? other.contains(last()) : contains(other.last());
        }
        return Words.overlap(rest, other.rest);
    }

    static ProcessorSet unionOf(ProcessorSet[] sets) {
        long low = 0;
        long high = 0;
        int length = 0;
        for (ProcessorSet set : sets) {
            low |= set.low;
            high |= set.high;
            length = Math.max(length, set.rest.length);
        }
        if (sets.length == 1) {
            return sets[0];
        }
        long[] rest = length == 0 ? Words.NONE : new long[length];
        for (int index = 0; length > 0 && index < sets.length; index++) {
            sets[index].addRestTo(rest);
        }
        return new ProcessorSet(low, high, rest);
    }

    /** The words after the first two. */
    int restLength() {
        return rest.length;
    }

    /** Sets the bits of the members past 128 in at least as many words. */
    void addRestTo(long[] words) {
        for (int index = size == 1 ? Math.max(0, rest.length - 1) : 0; index < rest.length; index++) {
            words[index] |= rest[index];
        }
    }

    public ProcessorSet union(ProcessorSet other) {
        if (containsAll(other)) {
            return this;
        }
        return isEmpty() ? other : new ProcessorSet(low | other.low, high | other.high, Words.or(rest, other.rest));
    }

    public ProcessorSet intersect(ProcessorSet other) {
        if (other.containsAll(this)) {
            return this;
        }
        return new ProcessorSet(low & other.low, high & other.high, Words.and(rest, other.rest));
    }

    public ProcessorSet minus(ProcessorSet other) {
        if (!intersects(other)) {
            return this;
        }
        return new ProcessorSet(low & ~other.low, high & ~other.high, Words.andNot(rest, other.rest));
    }

    /** The {@code count} lowest-numbered members, or all of them if there are fewer. */
    public ProcessorSet lowest(int count) {
        if (count >= size) {
            return this;
        }
        return count <= 0 ? EMPTY : intersect(range(1, get(count - 1)));
    }

    /** The member with {@code rank} members below it. */
    public int get(int rank) {
        int remaining = Objects.checkIndex(rank, size);
        for (int index = 0; ; index++) {
            long word = word(index);
            int count = Long.bitCount(word);
            if (remaining < count) {
                return index * 64 + Words.select(word, remaining) + 1;
            }
            remaining -= count;
        }
    }

    /** The lowest member, or 0 if there is none. */
    public int first() {
        return size == 1 ? last() : after(0);
    }

    /** The highest member, or 0 if there is none. */
    public int last() {
        int index = rest.length > 0 ? wordCount() - 1 : high != 0 ? 1 : 0;
        return index * 64 + Long.SIZE - Long.numberOfLeadingZeros(word(index));
    }

    /** The lowest member above {@code processor}, or 0 if there is none. */
    public int after(int processor) {
        int index = processor >>> 6;
        long word = word(index) & (-1L << processor);
        while (word == 0) {
            if (++index >= wordCount()) {
                return 0;
            }
            word = word(index);
        }
        return index * 64 + Long.numberOfTrailingZeros(word) + 1;
    }

    /** The last of the consecutive members that start at this one. */
    int endOfRun(int member) {
        int index = member >>> 6;
        long gaps = ~word(index) & (-1L << member);
        while (gaps == 0) {
            gaps = ~word(++index);
        }
        return index * 64 + Long.numberOfTrailingZeros(gaps);
    }

    public int[] toArray() {
        int[] members = new int[size];
        int filled = 0;
        for (int index = 0; index < wordCount(); index++) {
            for (long word = word(index); word != 0; word &= word - 1) {
                members[filled++] = index * 64 + Long.numberOfTrailingZeros(word) + 1;
            }
        }
        return members;
    }

    /** How many words {@link #word} needs to cover the members. Equal sets have equal counts. */
    public int wordCount() {
        return INLINE_WORDS + rest.length;
    }

    /** One word of the layout of {@link #ofWords}; 0 past the end. */
    public long word(int index) {
        if (index < INLINE_WORDS) {
            return index == 0 ? low : high;
        }
        return index < wordCount() ? rest[index - INLINE_WORDS] : 0;
    }

    /** Of the set bits of one {@link #word}, the one with {@code rank} others below it. */
    public long bitOfWord(int index, int rank) {
        return 1L << Words.select(word(index), rank);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ProcessorSet set
                        && low == set.low
                        && high == set.high
                        && Arrays.equals(rest, set.rest));
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Long.hashCode(low) + Long.hashCode(high)) + Arrays.hashCode(rest);
    }

    /** The members as ranges, such as {@code 1-3,7}. */
    @Override
    public String toString() {
        return Ranges.write(this, Integer.MAX_VALUE);
    }

    /** The same if it fits, and else about half as much, as in {@code 1-3,7,... (5012 in all)}. */
    public String abridged(int maxChars) {
        String ranges = Ranges.write(this, maxChars);
        return ranges.length() <= maxChars
                ? ranges
                : ranges.substring(0, ranges.lastIndexOf(',', maxChars / 2) + 1) + "... (" + size + " in all)";
    }
}
