package dev.rollcall.core.model;

import java.util.Arrays;

/** A union of many processor sets, gathered in place, so that adding one allocates nothing. */
public final class SetUnion {
    private long[] words = new long[2];

    public SetUnion add(ProcessorSet set) {
        if (words.length < set.wordCount()) {
            words = Arrays.copyOf(words, Math.max(set.wordCount(), words.length + words.length / 2));
        }
        set.addTo(words);
        return this;
    }

    /** Adds those that are in both of the others. */
    public void addCommon(SetUnion one, SetUnion other) {
        int length = Math.min(one.words.length, other.words.length);
        if (words.length < length) {
            words = Arrays.copyOf(words, length);
        }
        for (int index = 0; index < length; index++) {
            words[index] |= one.words[index] & other.words[index];
        }
    }

    /** How many are in both. */
    public int countCommon(SetUnion other) {
        int length = Math.min(words.length, other.words.length);
        int count = 0;
        for (int index = 0; index < length; index++) {
            count += Long.bitCount(words[index] & other.words[index]);
        }
        return count;
    }

    public int size() {
        return Words.count(words);
    }

    public void clear() {
        Arrays.fill(words, 0);
    }

    public ProcessorSet toSet() {
        return ProcessorSet.ofWords(words);
    }
}
