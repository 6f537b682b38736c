package dev.rollcall.core.moves.table;

import dev.rollcall.core.moves.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers tuples of ints from 0, in the order in which they are first seen. It stores no object for a tuple. */
public final class TupleTable {
    public static final int ABSENT = -1;

    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;

    /** Its length, its address, its slots in the index, and an int that its user keeps beside it. */
    private static final int BYTES_PER_TUPLE = 24;

    private final Budget budget;

    /** Each tuple after its length. One that is longer than a page has its own. */
    private final List<int[]> pages = new ArrayList<>();

    private final IntList addresses = new IntList();
    private int used = PAGE;

    /** Open addressing: a number plus 1, or 0 for a free slot. */
    private int[] slots = new int[16];

    public TupleTable(Budget budget) {
        this.budget = budget;
    }

    public int size() {
        return addresses.size();
    }

    /** The number of a tuple, or {@link #ABSENT}. */
    public int find(Tuple key) {
        return slots[slotOf(key.items)] - 1;
    }

    /** The number of a tuple, which is added if it is new. */
    public int number(Tuple key) {
        int[] tuple = key.items;
        int slot = slotOf(tuple);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        budget.keep(BYTES_PER_TUPLE + 4L * tuple.length);
        if (used + tuple.length >= PAGE) {
            pages.add(new int[Math.max(PAGE, tuple.length + 1)]);
            used = 0;
        }
        int[] page = pages.get(pages.size() - 1);
        addresses.add((pages.size() - 1) << PAGE_BITS | used);
        page[used] = tuple.length;
        System.arraycopy(tuple, 0, page, used + 1, tuple.length);
        used += tuple.length + 1;
        slots[slot] = size();
        if (3L * size() > 2L * slots.length) {
            slots = new int[2 * slots.length];
            for (int number = 0; number < size(); number++) {
                slots[slotOf(items(number))] = number + 1;
            }
        }
        return size() - 1;
    }

    public int[] items(int number) {
        return itemsFrom(number, 0);
    }

    /** The multiset in which a tuple ends, after its first few ints. */
    public Multiset multisetFrom(int number, int skipped) {
        return new Multiset(itemsFrom(number, skipped));
    }

    /** A tuple without its first few ints. */
    public int[] itemsFrom(int number, int skipped) {
        int address = addresses.get(number);
        int[] page = pages.get(address >> PAGE_BITS);
        int start = (address & (PAGE - 1)) + 1;
        return Arrays.copyOfRange(page, start + skipped, start + page[start - 1]);
    }

    public int at(int number, int index) {
        int address = addresses.get(number);
        return pages.get(address >> PAGE_BITS)[(address & (PAGE - 1)) + 1 + index];
    }

    public int length(int number) {
        return at(number, -1);
    }

    private int slotOf(int[] tuple) {
        long hash = tuple.length;
        for (int item : tuple) {
            hash = (Long.rotateLeft(hash, 23) ^ item) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && !holds(slots[slot] - 1, tuple)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int number, int[] tuple) {
        int address = addresses.get(number);
        int[] page = pages.get(address >> PAGE_BITS);
        int start = (address & (PAGE - 1)) + 1;
        return Arrays.equals(page, start, start + page[start - 1], tuple, 0, tuple.length);
    }
}
