package dev.rollcall.core.game;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.walk.GameGraph;
import dev.rollcall.core.moves.walk.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A solved game. The adversary wants, first, the largest chance that some processor never decides and, where that is 0,
 * the largest expected latency. All of it is worked out in rational arithmetic.
 */
final class Solution {
    private final GameGraph graph;
    private final Budget budget;

    /** Null if no strategy has any chance to go on for ever. */
    private final @Nullable Valuation endless;

    /** Right wherever the chance to go on for ever is 0. */
    private final Valuation latency;

    Solution(GameGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        Set<Integer> traps = traps();
        this.endless = traps.isEmpty() ? null : improve(each(traps.stream(), BigFraction.ONE), false);
        this.latency = improve(each(periods().filter(this::isUnbounded), BigFraction.ZERO), true);
    }

    private Stream<Integer> periods() {
        return Arrays.stream(graph.periods()).boxed();
    }

    private static Map<Integer, BigFraction> each(Stream<Integer> periods, BigFraction value) {
        return periods.collect(Collectors.toMap(period -> period, period -> value));
    }

    /**
     * The largest set of starts from which the adversary can get back into the set, whatever chance does. A strategy
     * that never ends with some chance has to keep to such a set in the end, so without one every strategy ends.
     */
    private Set<Integer> traps() {
        Set<Integer> traps = periods().collect(Collectors.toCollection(TreeSet::new));
        boolean shrunk = true;
        while (shrunk && !traps.isEmpty()) {
            Map<Integer, BigFraction> inside = each(periods(), BigFraction.ZERO);
            inside.putAll(each(traps.stream(), BigFraction.ONE));
            Valuation returning = new Valuation(graph, inside, false, budget);
            shrunk = traps.removeIf(period -> !returning.played(period).equals(BigFraction.ONE));
            returning.drop();
        }
        return traps;
    }

    /**
     * Policy iteration. It works out what a strategy is worth, and ends only when no choice anywhere improves on that.
     * Outside the given starts every strategy ends, so these equations have one solution, which is the game's value.
     */
    private Valuation improve(Map<Integer, BigFraction> given, boolean countsRounds) {
        Map<Integer, BigFraction> worth = each(periods(), BigFraction.ZERO);
        worth.putAll(given);
        while (true) {
            Valuation valuation = new Valuation(graph, worth, countsRounds, budget);
            if (periods()
                    .allMatch(period -> given.containsKey(period)
                            || valuation.played(period).equals(valuation.of(period)))) {
                return valuation;
            }
            worth = Equations.solve(graph, valuation, given, budget);
            valuation.drop();
        }
    }

    /** Whether the adversary has some chance, from this node, to keep a processor undecided for ever. */
    private boolean isUnbounded(int node) {
        return endless != null && endless.of(node).signum() > 0;
    }

    /** The largest expected number of rounds from a node; null if it is {@linkplain #isUnbounded unbounded}. */
    @Nullable
    BigFraction mean(int node) {
        return isUnbounded(node) ? null : latency.of(node);
    }

    /** Orders nodes by what they are worth to the adversary. */
    Comparator<Integer> worth() {
        Valuation forEver = endless;
        return (one, other) -> {
            if (forEver != null && (isUnbounded(one) || isUnbounded(other))) {
                return forEver.of(one).compareTo(forEver.of(other));
            }
            return latency.of(one).compareTo(latency.of(other));
        };
    }

    /** The start that is worth most. Among equals, one with the most values leaves {@link Optimal} the same game. */
    Walk.Start worstOf(List<Walk.Start> starts) {
        return Collections.max(
                starts,
                Comparator.comparing(Walk.Start::node, worth())
                        .thenComparing(start -> Set.copyOf(start.inputs()).size()));
    }

    /** For each of the first periods, the largest chance from any of these nodes that someone is undecided at its end. */
    List<BigFraction> undecided(List<Integer> starts, int count) {
        List<BigFraction> chances = new ArrayList<>();
        Map<Integer, BigFraction> undecided = each(periods(), BigFraction.ONE);
        while (chances.size() < count) {
            Valuation later = new Valuation(graph, undecided, false, budget);
            undecided = periods().collect(Collectors.toMap(period -> period, later::played));
            later.drop();
            // This plays any lead-in.
            Valuation first = new Valuation(graph, undecided, false, budget);
            chances.add(Collections.max(starts.stream().map(first::of).toList()));
            first.drop();
            budget.reach(Walk.SHARE_OF_A_GAME + (1 - Walk.SHARE_OF_A_GAME) * chances.size() / count);
        }
        return chances;
    }
}
