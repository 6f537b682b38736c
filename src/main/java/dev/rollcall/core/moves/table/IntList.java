package dev.rollcall.core.moves.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;

/** A list of ints that grows. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public static IntList of(Collection<Integer> items) {
        IntList list = new IntList();
        items.forEach(list::add);
        return list;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** The different items, in ascending order. */
    public int[] toSet() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int length = 0;
        for (int item : sorted) {
            if (length == 0 || sorted[length - 1] != item) {
                sorted[length++] = item;
            }
        }
        return length == size ? sorted : Arrays.copyOf(sorted, length);
    }
}
