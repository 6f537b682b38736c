package dev.rollcall.core.game;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.walk.GameGraph;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** The linear equations that say what one strategy is worth at each start of a period, and their exact solution. */
final class Equations {
    private static final int BYTES_PER_TERM = 200;

    /** The key of the constant term, which sorts after every unknown. */
    private static final int CONSTANT = Integer.MAX_VALUE;

    private final GameGraph graph;
    private final Valuation strategy;
    private final Map<Integer, BigFraction> given;
    private final Budget budget;

    /** The worth of each node that the strategy passes, as coefficients of the starts of the next period. */
    private final Map<Integer, SortedMap<Integer, BigFraction>> forms = new HashMap<>();

    private Equations(GameGraph graph, Valuation strategy, Map<Integer, BigFraction> given, Budget budget) {
        this.graph = graph;
        this.strategy = strategy;
        this.given = given;
        this.budget = budget;
    }

    /**
     * What the strategy is worth that always takes the best choice under a valuation.
     *
     * @param given the starts whose worth is known. From any other, every strategy must reach one of them or the end
     */
    static Map<Integer, BigFraction> solve(
            GameGraph graph, Valuation strategy, Map<Integer, BigFraction> given, Budget budget) {
        Budget scratch = budget.part();
        Map<Integer, BigFraction> solution = new Equations(graph, strategy, given, scratch).solve();
        scratch.drop();
        return solution;
    }

    /** What an operation with this result counts as. Reducing a fraction takes time by the square of its length. */
    static long stepsFor(BigFraction result) {
        long words = result.getDenominator().bitLength() / Long.SIZE;
        return 8 + 20 * words + words * words;
    }

    /** Gaussian elimination: each unknown is written in terms of later ones, and then all are filled in from the last. */
    private Map<Integer, BigFraction> solve() {
        TreeMap<Integer, SortedMap<Integer, BigFraction>> reduced = new TreeMap<>();
        for (int unknown : graph.periods()) {
            if (!given.containsKey(unknown)) {
                SortedMap<Integer, BigFraction> form = played(unknown);
                while (!form.isEmpty() && form.firstKey() < unknown) {
                    int earlier = form.firstKey();
                    add(
                            form,
                            Objects.requireNonNull(form.remove(earlier)),
                            Objects.requireNonNull(reduced.get(earlier)));
                }
                BigFraction staying = Objects.requireNonNullElse(form.remove(unknown), BigFraction.ZERO);
                SortedMap<Integer, BigFraction> solved = new TreeMap<>();
                add(solved, BigFraction.ONE.subtract(staying).reciprocal(), form);
                budget.keep((long) BYTES_PER_TERM * solved.size());
                reduced.put(unknown, solved);
            }
        }
        Map<Integer, BigFraction> solution = new HashMap<>(given);
        reduced.descendingMap().forEach((unknown, form) -> {
            BigFraction sum = BigFraction.ZERO;
            for (Map.Entry<Integer, BigFraction> term : form.entrySet()) {
                sum = sum.add(term.getValue().multiply(solution.getOrDefault(term.getKey(), BigFraction.ONE)));
                budget.spend(stepsFor(sum));
            }
            solution.put(unknown, sum);
        });
        return solution;
    }

    private SortedMap<Integer, BigFraction> played(int round) {
        SortedMap<Integer, BigFraction> form = new TreeMap<>(formOf(graph.children(round)[0]));
        form.merge(CONSTANT, BigFraction.of(strategy.cost(round)), BigFraction::add);
        return form;
    }

    private SortedMap<Integer, BigFraction> formOf(int node) {
        SortedMap<Integer, BigFraction> form = forms.get(node);
        if (form == null) {
            form = switch (graph.kind(node)) {
                case END -> new TreeMap<>();
                case PERIOD ->
                    new TreeMap<>(
                            given.containsKey(node)
                                    ? Map.of(CONSTANT, given.get(node))
                                    : Map.of(node, BigFraction.ONE));
                case ROUND -> played(node);
                case CHOICE -> formOf(strategy.best(node));
                case CHANCE -> expectation(node);
            };
            budget.keep((long) BYTES_PER_TERM * (1 + form.size()));
            forms.put(node, form);
        }
        return form;
    }

    private SortedMap<Integer, BigFraction> expectation(int node) {
        SortedMap<Integer, BigFraction> form = new TreeMap<>();
        int[] children = graph.children(node);
        for (int index = 0; index < children.length; index++) {
            BigFraction chance = graph.chances(node).get(index);
            if (chance.signum() > 0) {
                add(form, chance, formOf(children[index]));
            }
        }
        return form;
    }

    private void add(SortedMap<Integer, BigFraction> sum, BigFraction factor, SortedMap<Integer, BigFraction> form) {
        form.forEach((unknown, coefficient) ->
                budget.spend(stepsFor(sum.merge(unknown, factor.multiply(coefficient), BigFraction::add))));
    }
}
