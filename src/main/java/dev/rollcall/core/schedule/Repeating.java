package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;

/** Explicit lists whose last entry repeats for ever. */
public final class Repeating {
    private Repeating() {}

    /** Entry {@code number}, counted from 1. */
    static <T> T get(List<T> entries, int number) {
        return entries.get(Math.min(number, entries.size()) - 1);
    }

    /** The shortest list that means the same. */
    public static <T> List<T> shortest(List<T> entries) {
        int length = entries.size();
        while (length > 1 && entries.get(length - 1).equals(entries.get(length - 2))) {
            length--;
        }
        return entries.subList(0, length);
    }

    /** Checks a field, such as "rounds", that has a set for each of some things, such as a "round". */
    static void validate(List<ProcessorSet> sets, String thing, String field, int n, Faults faults) {
        if (sets.isEmpty()) {
            faults.add(field, "must list at least one " + thing);
        }
        for (int index = 0; index < sets.size(); index++) {
            faults.requireProcessors(field + "[" + index + "]", sets.get(index), n);
        }
    }
}
