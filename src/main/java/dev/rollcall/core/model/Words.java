package dev.rollcall.core.model;

import java.util.Arrays;

/** Bit operations on arrays of words. Arrays are never changed once returned, and never end in a zero word. */
final class Words {
    static final long[] NONE = new long[0];

    private Words() {}

    static int count(long[] words) {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    static int significant(long[] words) {
        int length = words.length;
        while (length > 0 && words[length - 1] == 0) {
            length--;
        }
        return length;
    }

    /** Word {@code index} of the set of bits from {@code from} up to, but not including, {@code to}. */
    static long span(int index, int from, int to) {
        return below(to - index * 64) & ~below(from - index * 64);
    }

    private static long below(int bit) {
        if (bit <= 0) {
            return 0;
        }
        return bit >= 64 ? -1L : (1L << bit) - 1;
    }

    /** The position of the set bit that has {@code rank} set bits below it. Ranks are random, so it has no branch. */
    static int select(long word, int rank) {
        int position = 0;
        int remaining = rank;
        for (int width = 32; width > 0; width >>>= 1) {
            int count = Long.bitCount(word >>> position & ((1L << width) - 1));
            int onesIfBeyond = (count - remaining - 1) >> 31;
            remaining -= count & onesIfBeyond;
            position += width & onesIfBeyond;
        }
        return position;
    }

    static boolean covers(long[] outer, long[] inner) {
        if (inner.length > outer.length) {
            return false;
        }
        for (int index = inner.length - 1; index >= 0; index--) {
            if ((inner[index] & ~outer[index]) != 0) {
                return false;
            }
        }
        return true;
    }

    static boolean overlap(long[] left, long[] right) {
        for (int index = Math.min(left.length, right.length) - 1; index >= 0; index--) {
            if ((left[index] & right[index]) != 0) {
                return true;
            }
        }
        return false;
    }

    static long[] or(long[] left, long[] right) {
        long[] longer = left.length >= right.length ? left : right;
        long[] shorter = left.length >= right.length ? right : left;
        if (shorter.length == 0) {
            return longer;
        }
        long[] result = longer.clone();
        for (int index = 0; index < shorter.length; index++) {
            result[index] |= shorter[index];
        }
        return result;
    }

    static long[] and(long[] left, long[] right) {
        int length = Math.min(left.length, right.length);
        while (length > 0 && (left[length - 1] & right[length - 1]) == 0) {
            length--;
        }
        if (length == 0) {
            return NONE;
        }
        long[] result = Arrays.copyOf(left, length);
        for (int index = 0; index < length; index++) {
            result[index] &= right[index];
        }
        return result;
    }

    static long[] andNot(long[] left, long[] right) {
        int length = left.length;
        while (length > 0 && length <= right.length && (left[length - 1] & ~right[length - 1]) == 0) {
            length--;
        }
        if (length == 0) {
            return NONE;
        }
        long[] result = Arrays.copyOf(left, length);
        int shared = Math.min(length, right.length);
        for (int index = 0; index < shared; index++) {
            result[index] &= ~right[index];
        }
        return result;
    }
}
