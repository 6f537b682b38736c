package dev.rollcall.core.moves.table;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/**
 * Multisets of up to 255 numbers. One is a sorted array with an entry for each different member, which packs the
 * member and its count. So equal multisets are equal arrays. None is ever changed.
 */
public final class Multisets {
    private static final int COUNT_BITS = 8;

    private Multisets() {}

    public static int member(int entry) {
        return entry >> COUNT_BITS;
    }

    public static int count(int entry) {
        return entry & ((1 << COUNT_BITS) - 1);
    }

    public static int[] of(int... members) {
        int[] entries = new int[members.length];
        Arrays.setAll(entries, index -> members[index] << COUNT_BITS | 1);
        return normal(entries);
    }

    /** Each member as often as it occurs, in ascending order. */
    public static int[] members(int[] multiset) {
        IntList members = new IntList();
        for (int entry : multiset) {
            for (int left = count(entry); left > 0; left--) {
                members.add(member(entry));
            }
        }
        return members.toArray();
    }

    public static List<Integer> distinct(int[] multiset) {
        return Arrays.stream(multiset).mapToObj(Multisets::member).toList();
    }

    public static int countOf(int[] multiset, int member) {
        for (int entry : multiset) {
            if (member(entry) == member) {
                return count(entry);
            }
        }
        return 0;
    }

    public static int size(int[] multiset) {
        int size = 0;
        for (int entry : multiset) {
            size += count(entry);
        }
        return size;
    }

    /** With more of a member or, if {@code more} is negative, with fewer. */
    public static int[] plus(int[] multiset, int member, int more) {
        int place = 0;
        while (place < multiset.length && member(multiset[place]) < member) {
            place++;
        }
        int after = place < multiset.length && member(multiset[place]) == member ? place + 1 : place;
        int count = more + (after > place ? count(multiset[place]) : 0);
        int rest = multiset.length - after;
        int[] result = Arrays.copyOf(multiset, place + (count > 0 ? 1 : 0) + rest);
        if (count > 0) {
            result[place] = member << COUNT_BITS | count;
        }
        System.arraycopy(multiset, after, result, result.length - rest, rest);
        return result;
    }

    public static int[] sum(int[] one, int[] other) {
        return normal(TupleTable.join(one, other));
    }

    /** What is left of a multiset without a part of it. */
    public static int[] minus(int[] whole, int[] part) {
        int[] rest = whole;
        for (int entry : part) {
            rest = plus(rest, member(entry), -count(entry));
        }
        return rest;
    }

    public static int[] map(int[] multiset, IntUnaryOperator image) {
        int[] entries = new int[multiset.length];
        for (int index = 0; index < entries.length; index++) {
            entries[index] = image.applyAsInt(member(multiset[index])) << COUNT_BITS | count(multiset[index]);
        }
        return normal(entries);
    }

    /** Hands over every part of a multiset, the empty one and the whole included. */
    public static void forEachPart(int[] multiset, Consumer<int[]> parts) {
        forEachPart(multiset, 0, new int[0], parts);
    }

    private static void forEachPart(int[] multiset, int place, int[] chosen, Consumer<int[]> parts) {
        if (place == multiset.length) {
            parts.accept(chosen);
            return;
        }
        for (int count = 0; count <= count(multiset[place]); count++) {
            forEachPart(multiset, place + 1, plus(chosen, member(multiset[place]), count), parts);
        }
    }

    /** Hands over every way to add {@code count} members from among {@code options} to a multiset. */
    public static void forEachExtension(int[] multiset, int[] options, int count, Consumer<int[]> extended) {
        extend(multiset, options, 0, count, extended);
    }

    private static void extend(int[] multiset, int[] options, int place, int left, Consumer<int[]> extended) {
        if (left == 0 || place == options.length - 1) {
            extended.accept(plus(multiset, options[place], left));
            return;
        }
        for (int count = left; count >= 0; count--) {
            extend(plus(multiset, options[place], count), options, place + 1, left - count, extended);
        }
    }

    /** In how many different ways the members can be dealt to as many processors. */
    public static BigInteger arrangements(int[] multiset) {
        BigInteger ways = BigInteger.ONE;
        int dealt = 0;
        for (int entry : multiset) {
            for (int alike = 1; alike <= count(entry); alike++) {
                ways = ways.multiply(BigInteger.valueOf(++dealt)).divide(BigInteger.valueOf(alike));
            }
        }
        return ways;
    }

    private static int[] normal(int[] entries) {
        Arrays.sort(entries);
        int length = 0;
        for (int entry : entries) {
            if (length > 0 && member(entries[length - 1]) == member(entry)) {
                entries[length - 1] += count(entry);
            } else {
                entries[length++] = entry;
            }
        }
        return length == entries.length ? entries : Arrays.copyOf(entries, length);
    }
}
