package dev.rollcall.core.moves.table;

import dev.rollcall.core.moves.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers objects from 0, in the order in which they are first seen. */
public final class Numbering<T> {
    private static final int BYTES_PER_ITEM = 200;

    private final Budget budget;
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> items = new ArrayList<>();

    public Numbering(Budget budget) {
        this.budget = budget;
    }

    public int number(T item) {
        Integer number = numbers.get(item);
        if (number == null) {
            budget.keep(BYTES_PER_ITEM);
            number = items.size();
            numbers.put(item, number);
            items.add(item);
        }
        return number;
    }

    public T get(int number) {
        return items.get(number);
    }
}
