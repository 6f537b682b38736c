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

    static void validate(List<ProcessorSet> rounds, int n, Faults faults) {
        if (rounds.isEmpty()) {
            faults.add("rounds", "must list at least one round");
        }
        for (int index = 0; index < rounds.size(); index++) {
            faults.requireProcessors("rounds[" + index + "]", rounds.get(index), n);
        }
    }
}
