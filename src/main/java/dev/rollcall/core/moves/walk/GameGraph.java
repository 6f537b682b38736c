package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleTable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The game between the adversary and chance, as numbered nodes. Nodes of one kind with the same children are one node,
 * and every cycle passes through the start of a period.
 */
public final class GameGraph {
    /** What happens at a node. */
    public enum Kind {
        /** The last processor has its output. */
        END,
        /** The adversary picks a child. */
        CHOICE,
        /** Chance picks a child. */
        CHANCE,
        /** A round starts, and its only child follows. */
        ROUND,
        /** The same, for the first round of a period. */
        PERIOD
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    /** Each is its kind and a detail, and then its children or, for a round, the number of its position. */
    private final TupleTable nodes;

    private final Numbering<List<BigFraction>> distributions;
    private final IntList bodies = new IntList();
    private final IntList periods = new IntList();

    public GameGraph(Budget budget) {
        this.nodes = new TupleTable(budget);
        this.distributions = new Numbering<>(budget);
    }

    public int size() {
        return nodes.size();
    }

    /** The nodes at which a period starts. */
    public int[] periods() {
        return periods.toArray();
    }

    public Kind kind(int node) {
        return KINDS.get(nodes.at(node, 0));
    }

    public int[] children(int node) {
        return kind(node) == Kind.ROUND || kind(node) == Kind.PERIOD
                ? new int[] {bodies.get(nodes.at(node, 2))}
                : nodes.itemsFrom(node, 2);
    }

    /** For a round, how many rounds of a trial it takes. For chance, the number of its distribution. */
    public int detail(int node) {
        return nodes.at(node, 1);
    }

    /** The probability of each child of a node of chance. Some may be 0. */
    public List<BigFraction> chances(int node) {
        return distributions.get(detail(node));
    }

    public int end() {
        return node(Kind.END, 0);
    }

    /** The node at which the adversary picks one of at least one. */
    public int choice(IntList options) {
        int[] children = options.toSet();
        return children.length == 1 ? children[0] : node(Kind.CHOICE, 0, children);
    }

    int distribution(List<BigFraction> chances) {
        return distributions.number(chances);
    }

    /** The node at which chance picks each child with its probability. Those add up to 1. */
    public int chance(List<BigFraction> chances, int[] children) {
        return chance(distribution(chances), children);
    }

    int chance(int distribution, int[] children) {
        return Arrays.stream(children).allMatch(child -> child == children[0])
                ? children[0]
                : node(Kind.CHANCE, distribution, children);
    }

    /**
     * The node at which a round starts. Its child may follow later, by {@link #addBody}, which is how cycles come about.
     *
     * @param position the caller's number for the state before that round, counted from 0
     * @param length how many rounds of a trial it takes
     */
    public int round(int position, boolean startsPeriod, int length) {
        int before = size();
        int node = node(startsPeriod ? Kind.PERIOD : Kind.ROUND, length, position);
        if (startsPeriod && node == before) {
            periods.add(node);
        }
        return node;
    }

    /** Gives the next position, in the order of their numbers, its child. */
    public void addBody(int node) {
        bodies.add(node);
    }

    private int node(Kind kind, int detail, int... rest) {
        return nodes.number(Tuple.of(KINDS.indexOf(kind), detail).followedBy(rest));
    }
}
