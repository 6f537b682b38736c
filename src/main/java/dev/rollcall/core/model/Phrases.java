package dev.rollcall.core.model;

import java.util.List;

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
        String shown = String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }
}
