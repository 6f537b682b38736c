package dev.rollcall.core.search.internal.delivery;

import dev.rollcall.core.moves.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the ways to give each receiver a view, with all the views from one of several sets, without listing them. */
final class Assignments {
    private static final int BYTES_PER_ENTRY = 160;

    private Assignments() {}

    /** Goes receiver by receiver, and keeps only which sets are still possible, and for how many beginnings. */
    static BigInteger count(Collection<BitSet> viewSets, int receivers, Budget budget) {
        List<BitSet> sets = largest(viewSets, budget);
        List<BitSet> holders = new ArrayList<>();
        for (int index = 0; index < sets.size(); index++) {
            for (int view : sets.get(index).stream().toArray()) {
                while (holders.size() <= view) {
                    budget.keep(BYTES_PER_ENTRY + sets.size() / 4);
                    holders.add(new BitSet());
                }
                holders.get(view).set(index);
            }
        }
        BitSet all = new BitSet();
        all.set(0, sets.size());
        Map<BitSet, BigInteger> beginnings = Map.of(all, BigInteger.ONE);
        for (int receiver = 1; receiver < receivers; receiver++) {
            Map<BitSet, BigInteger> longer = new HashMap<>();
            beginnings.forEach((possible, count) -> viewsOf(possible, sets, budget).stream()
                    .forEach(view -> {
                        budget.spend(1 + sets.size() / 512);
                        BitSet left = (BitSet) possible.clone();
                        left.and(holders.get(view));
                        longer.merge(left, count, BigInteger::add);
                        budget.requireRoom(2L * longer.size() * (BYTES_PER_ENTRY + sets.size() / 8));
                    }));
            beginnings = longer;
        }
        return beginnings.entrySet().stream()
                .map(entry -> entry.getValue()
                        .multiply(BigInteger.valueOf(
                                viewsOf(entry.getKey(), sets, budget).cardinality())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BitSet viewsOf(BitSet possible, List<BitSet> sets, Budget budget) {
        BitSet views = new BitSet();
        budget.spend(possible.cardinality());
        possible.stream().forEach(index -> views.or(sets.get(index)));
        return views;
    }

    /** A set inside another allows nothing more. */
    private static List<BitSet> largest(Collection<BitSet> viewSets, Budget budget) {
        List<BitSet> sorted = new ArrayList<>(viewSets);
        sorted.sort(Comparator.comparingInt(BitSet::cardinality).reversed());
        List<BitSet> kept = new ArrayList<>();
        for (BitSet set : sorted) {
            budget.spend(1 + kept.size() / 8);
            int[] views = set.stream().toArray();
            if (kept.stream().noneMatch(larger -> holdsAll(larger, views))) {
                kept.add(set);
            }
        }
        return kept;
    }

    private static boolean holdsAll(BitSet set, int[] views) {
        for (int view : views) {
            if (!set.get(view)) {
                return false;
            }
        }
        return true;
    }
}
