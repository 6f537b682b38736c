package dev.rollcall.core.game;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.walk.GameGraph;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/** What each node of a game is worth under the adversary's best choices, given what each start of a period is worth. */
final class Valuation {
    private final GameGraph graph;
    private final Map<Integer, BigFraction> periods;
    private final boolean countsRounds;
    private final Budget budget;

    /** Few values differ, so each has a number, and no sum is worked out twice. */
    private final Numbering<BigFraction> values;

    private final TupleMemo sums;

    /** For each node, the number of its value plus 1, or 0. */
    private final int[] known;

    /**
     * A valuation in which the end is worth 0.
     *
     * @param countsRounds whether each round adds its length
     */
    Valuation(GameGraph graph, Map<Integer, BigFraction> periods, boolean countsRounds, Budget budget) {
        this.graph = graph;
        this.periods = periods;
        this.countsRounds = countsRounds;
        this.budget = budget.part();
        this.budget.keep(4L * graph.size());
        this.values = new Numbering<>(this.budget);
        this.sums = new TupleMemo(this.budget);
        this.known = new int[graph.size()];
    }

    /** This is no longer needed. */
    void drop() {
        budget.drop();
    }

    BigFraction of(int node) {
        return values.get(numberOf(node));
    }

    /** What the start of a period is worth if it is played through, up to the start of the next. */
    BigFraction played(int period) {
        return values.get(round(period));
    }

    /** The rounds that a node adds. */
    int cost(int round) {
        return countsRounds ? graph.detail(round) : 0;
    }

    /** The first of the children of a choice that are worth most. */
    int best(int choice) {
        int[] children = graph.children(choice);
        budget.spend(1 + children.length / 2);
        int best = children[0];
        for (int child : children) {
            if (numberOf(child) != numberOf(best) && of(child).compareTo(of(best)) > 0) {
                best = child;
            }
        }
        return best;
    }

    private int numberOf(int node) {
        if (known[node] == 0) {
            known[node] = 1
                    + switch (graph.kind(node)) {
                        case END -> values.number(BigFraction.ZERO);
                        case PERIOD -> values.number(Objects.requireNonNull(periods.get(node)));
                        case ROUND -> round(node);
                        case CHOICE -> numberOf(best(node));
                        case CHANCE -> expectation(node);
                    };
        }
        return known[node] - 1;
    }

    private int round(int node) {
        int after = numberOf(graph.children(node)[0]);
        return cost(node) == 0
                ? after
                : sums.get(
                        Tuple.of(~cost(node), after),
                        () -> values.number(values.get(after).add(cost(node))));
    }

    private int expectation(int node) {
        int[] terms = graph.children(node);
        budget.spend(1 + terms.length / 4);
        Arrays.setAll(terms, index -> numberOf(terms[index]));
        return sums.get(Tuple.of(graph.detail(node)).followedBy(terms), () -> {
            BigFraction sum = BigFraction.ZERO;
            for (int index = 0; index < terms.length; index++) {
                sum = sum.add(graph.chances(node).get(index).multiply(values.get(terms[index])));
                budget.spend(Equations.stepsFor(sum));
            }
            return values.number(sum);
        });
    }
}
