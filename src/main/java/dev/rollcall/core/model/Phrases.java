package dev.rollcall.core.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts and lists as sentences have them. */
public final class Phrases {
    private static final int MOST_LISTED = 6;

    private Phrases() {}

    /** "1 origin", "2 origins". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items) {
        return list(items.size(), items::get);
    }

    /** The same, asking only for the items that it shows. */
    public static String list(int size, IntFunction<String> item) {
        String shown =
                IntStream.range(0, Math.min(size, MOST_LISTED)).mapToObj(item).collect(Collectors.joining(", "));
        return size > MOST_LISTED ? shown + " and " + (size - MOST_LISTED) + " more" : shown;
    }
}
