package dev.rollcall.core.moves.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Numbers without an order, each of which may occur up to 255 times. Three processors in the states 4, 7 and 4 are the
 * multiset {4, 4, 7}, whichever of them is in state 7. Immutable.
 */
public final class Multiset {
    public static final Multiset EMPTY = new Multiset(new int[0]);

    private static final int COUNT_BITS = 8;

    /** One for each different member, in ascending order. An entry packs the member and its count. */
    final int[] entries;

    Multiset(int[] entries) {
        this.entries = entries;
    }

    public static Multiset of(int... members) {
        int[] entries = new int[members.length];
        Arrays.setAll(entries, index -> members[index] << COUNT_BITS | 1);
        return merging(entries);
    }

    /** How many different members it has. */
    public int distinctCount() {
        return entries.length;
    }

    /** One of the different members, which are indexed in ascending order. */
    public int memberAt(int index) {
        return entries[index] >> COUNT_BITS;
    }

    /** How often {@link #memberAt} this index occurs. */
    public int countAt(int index) {
        return count(entries[index]);
    }

    /** The different members, in ascending order. */
    public List<Integer> distinct() {
        List<Integer> distinct = new ArrayList<>(entries.length);
        for (int index = 0; index < entries.length; index++) {
            distinct.add(memberAt(index));
        }
        return distinct;
    }

    /** Each member as often as it occurs, in ascending order. */
    public int[] members() {
        int[] members = new int[size()];
        for (int index = 0, filled = 0; index < entries.length; filled += countAt(index++)) {
            Arrays.fill(members, filled, filled + countAt(index), memberAt(index));
        }
        return members;
    }

    public int countOf(int member) {
        for (int index = 0; index < entries.length; index++) {
            if (memberAt(index) == member) {
                return countAt(index);
            }
        }
        return 0;
    }

    public int size() {
        int size = 0;
        for (int entry : entries) {
            size += count(entry);
        }
        return size;
    }

    /** With more of a member or, if {@code more} is negative, with fewer. */
    public Multiset plus(int member, int more) {
        int place = 0;
        while (place < entries.length && memberAt(place) < member) {
            place++;
        }
        int after = place < entries.length && memberAt(place) == member ? place + 1 : place;
        int count = more + (after > place ? countAt(place) : 0);
        int rest = entries.length - after;
        int[] result = Arrays.copyOf(entries, place + (count > 0 ? 1 : 0) + rest);
        if (count > 0) {
            result[place] = member << COUNT_BITS | count;
        }
        System.arraycopy(entries, after, result, result.length - rest, rest);
        return new Multiset(result);
    }

    public Multiset plus(Multiset other) {
        return merging(Tuple.concatenate(entries, other.entries));
    }

    /** What is left without a part of it. */
    public Multiset minus(Multiset part) {
        Multiset rest = this;
        for (int index = 0; index < part.entries.length; index++) {
            rest = rest.plus(part.memberAt(index), -part.countAt(index));
        }
        return rest;
    }

    public Multiset map(IntUnaryOperator image) {
        int[] images = new int[entries.length];
        for (int index = 0; index < images.length; index++) {
            images[index] = image.applyAsInt(memberAt(index)) << COUNT_BITS | countAt(index);
        }
        return merging(images);
    }

    public Multiset filter(IntPredicate test) {
        return new Multiset(Arrays.stream(entries)
                .filter(entry -> test.test(entry >> COUNT_BITS))
                .toArray());
    }

    /** Hands over every part, the empty one and the whole included. */
    public void forEachPart(Consumer<Multiset> parts) {
        forEachPart(0, EMPTY, parts);
    }

    private void forEachPart(int index, Multiset chosen, Consumer<Multiset> parts) {
        if (index == entries.length) {
            parts.accept(chosen);
            return;
        }
        for (int count = 0; count <= countAt(index); count++) {
            forEachPart(index + 1, chosen.plus(memberAt(index), count), parts);
        }
    }

    /** Hands over every way to add {@code count} members from among {@code options}. */
    public void forEachExtension(int[] options, int count, Consumer<Multiset> extended) {
        extend(options, 0, count, extended);
    }

    private void extend(int[] options, int index, int left, Consumer<Multiset> extended) {
        if (left == 0 || index == options.length - 1) {
            extended.accept(plus(options[index], left));
            return;
        }
        for (int count = left; count >= 0; count--) {
            plus(options[index], count).extend(options, index + 1, left - count, extended);
        }
    }

    /** In how many different ways the members can be given to as many processors. */
    public BigInteger arrangements() {
        BigInteger ways = BigInteger.ONE;
        int given = 0;
        for (int entry : entries) {
            for (int alike = 1; alike <= count(entry); alike++) {
                ways = ways.multiply(BigInteger.valueOf(++given)).divide(BigInteger.valueOf(alike));
            }
        }
        return ways;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Multiset multiset && Arrays.equals(entries, multiset.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.toString(members());
    }

    private static int count(int entry) {
        return entry & ((1 << COUNT_BITS) - 1);
    }

    /** Sorts entries in place, and adds up those of one member. */
    private static Multiset merging(int[] entries) {
        Arrays.sort(entries);
        int length = 0;
        for (int entry : entries) {
            if (length > 0 && entries[length - 1] >> COUNT_BITS == entry >> COUNT_BITS) {
                entries[length - 1] += count(entry);
            } else {
                entries[length++] = entry;
            }
        }
        return new Multiset(length == entries.length ? entries : Arrays.copyOf(entries, length));
    }
}
