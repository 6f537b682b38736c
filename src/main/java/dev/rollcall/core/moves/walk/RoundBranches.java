package dev.rollcall.core.moves.walk;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.table.TupleTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * How one round can go, up to the adversary's move: it picks the sets, chance then draws the coins and the election,
 * and it picks a transition.
 *
 * <p>Until a coin is seen to change what its owner can become, only its messages tell one processor from another here.
 */
final class RoundBranches {
    /**
     * How the round can go for some processors. A <i>branch</i> is one way: an election, the coins and a transition. A
     * <i>draw</i> is what chance leaves to the adversary, a set of branches. A <i>lottery</i> gives each draw its chance.
     *
     * @param lotteries one for each choice of the sets that makes a difference
     * @param branches all that those lead to
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    record Branching(int number, int[] lotteries, int[] branches) {}

    /** What chance has drawn. The processors' states are left out while the coins only show in messages. */
    private record Drawn(boolean good, int transitionSet, int states) {}

    private record Sender(Message onZero, Message onOne, boolean impersonated) {}

    private final SetsAndCoins setsAndCoins;
    private final RoundMoves moves;
    private final GameGraph graph;
    private final Budget budget;

    /** Whether the election was good, a transition, and the number of the tossed states. */
    private final TupleTable branches;

    private final TupleTable tossedStates;

    /** Sets of branches, among which the adversary chooses. */
    private final TupleTable draws;

    /** A distribution, and a draw for each of its chances. */
    private final TupleTable lotteries;

    private final TupleMemo lotteryOfSets;
    private final TupleMemo branchingOfSenders;
    private final List<Branching> branchings = new ArrayList<>();
    private final Map<Sender, Integer> representatives = new HashMap<>();
    private final Map<Integer, Integer> representativeOf = new HashMap<>();

    private boolean coinsMatter;

    RoundBranches(SetsAndCoins setsAndCoins, RoundMoves moves, GameGraph graph, boolean coinsMatter) {
        this.setsAndCoins = setsAndCoins;
        this.moves = moves;
        this.graph = graph;
        this.budget = setsAndCoins.budget();
        this.coinsMatter = coinsMatter;
        this.branches = new TupleTable(budget);
        this.tossedStates = new TupleTable(budget);
        this.draws = new TupleTable(budget);
        this.lotteries = new TupleTable(budget);
        this.lotteryOfSets = new TupleMemo(budget);
        this.branchingOfSenders = new TupleMemo(budget);
    }

    RoundMoves moves() {
        return moves;
    }

    /** Whether a processor's coin has been seen to change the states that are open to it. */
    boolean coinsMatter() {
        return coinsMatter;
    }

    Branching of(Multiset processors) {
        if (!coinsMatter) {
            Multiset senders = processors.map(this::representative);
            Branching blind =
                    branchings.get(branchingOfSenders.get(Tuple.of(senders), () -> add(branching(senders, false))));
            coinsMatter = setsAndCoins.tosses()
                    && Arrays.stream(blind.branches()).anyMatch(branch -> heedsCoin(branch, processors));
            if (!coinsMatter) {
                return blind;
            }
        }
        return branching(processors, true);
    }

    private int add(Branching branching) {
        budget.keep(80 + 4L * (branching.lotteries().length + branching.branches().length));
        branchings.add(branching);
        return branching.number();
    }

    /** One processor that stands for all with the same messages. */
    private int representative(int local) {
        return representativeOf.computeIfAbsent(
                local,
                unseen -> representatives.computeIfAbsent(
                        new Sender(
                                messageOn(local, 0),
                                messageOn(local, 1),
                                setsAndCoins.locals().isImpersonated(local)),
                        sender -> local));
    }

    private Message messageOn(int local, int coin) {
        return setsAndCoins.locals().message(setsAndCoins.place(), tossed(local, coin));
    }

    private int tossed(int local, int coin) {
        return setsAndCoins.locals().tossed(setsAndCoins.place(), local, coin);
    }

    private boolean heedsCoin(int branch, Multiset processors) {
        int transition = branches.at(branch, 1);
        return processors.distinct().stream()
                .anyMatch(local -> moves.transitions().openTo(transition, tossed(local, 0))
                        != moves.transitions().openTo(transition, tossed(local, 1)));
    }

    private Branching branching(Multiset processors, boolean withStates) {
        IntList found = new IntList();
        for (SetsAndCoins.Sets sets : setsAndCoins.sets(processors)) {
            found.add(
                    withStates
                            ? lottery(sets, processors.minus(sets.wellBehaved()))
                            : lotteryOfSets.get(
                                    Tuple.of(sets.impersonated()).followedBy(sets.wellBehaved()),
                                    () -> lottery(sets, null)));
        }
        int[] different = found.toSet();
        IntList drawn = new IntList();
        Arrays.stream(different)
                .flatMap(lottery -> Arrays.stream(lotteries.itemsFrom(lottery, 1)))
                .forEach(drawn::add);
        IntList reached = new IntList();
        Arrays.stream(drawn.toSet())
                .flatMap(draw -> Arrays.stream(draws.items(draw)))
                .forEach(reached::add);
        budget.spend((drawn.size() + reached.size()) / 4);
        return new Branching(withStates ? TupleTable.ABSENT : branchings.size(), different, reached.toSet());
    }

    /** With the processors that are not well-behaved, if the states after the toss matter. */
    private int lottery(SetsAndCoins.Sets sets, @Nullable Multiset others) {
        Map<Drawn, Map<Election, Long>> ways = new LinkedHashMap<>();
        List<SetsAndCoins.Toss> unheard = setsAndCoins.tosses(others == null ? Multiset.EMPTY : others);
        for (SetsAndCoins.Toss toss : setsAndCoins.tosses(sets.wellBehaved())) {
            Multiset broadcasts = setsAndCoins.broadcasts(toss.tossed(), moves.alphabet());
            List<Election> elections = moves.elections(broadcasts, sets.impersonated());
            int[] choices = moves.choices(broadcasts, sets.impersonated());
            for (SetsAndCoins.Toss rest : unheard) {
                budget.spend(2L + elections.size());
                int states = others == null
                        ? TupleTable.ABSENT
                        : tossedStates.number(Tuple.of(toss.tossed().plus(rest.tossed())));
                for (int index = 0; index < choices.length; index++) {
                    Election election = elections.get(index);
                    ways.computeIfAbsent(
                                    new Drawn(election.isGood(), choices[index], states),
                                    drawn -> new LinkedHashMap<>())
                            .merge(
                                    election.withAnyWinner(),
                                    toss.ways() * rest.ways() * election.winners(broadcasts),
                                    Long::sum);
                }
            }
        }
        int wellBehaved = sets.wellBehaved().size();
        int coins = !setsAndCoins.tosses()
                ? 0
                : others == null ? wellBehaved : setsAndCoins.scope().n();
        Map<Election, BigFraction> chanceOfOne = new HashMap<>();
        SortedMap<Integer, BigFraction> chances = new TreeMap<>();
        ways.forEach((drawn, byElection) -> byElection.forEach((election, count) -> {
            budget.spend(12);
            BigFraction one = chanceOfOne.computeIfAbsent(
                    election,
                    unseen -> election.chance(
                                    setsAndCoins.scope().settings().leaders(), wellBehaved, sets.impersonated())
                            .divide(1L << coins));
            chances.merge(draw(drawn), one.multiply(count), BigFraction::add);
        }));
        return lotteries.number(Tuple.of(graph.distribution(List.copyOf(chances.values())))
                .followedBy(IntList.of(chances.keySet()).toArray()));
    }

    private int draw(Drawn drawn) {
        return draws.number(Tuple.of(Arrays.stream(moves.transitionsIn(drawn.transitionSet()))
                .map(transition -> branches.number(Tuple.of(drawn.good() ? 1 : 0, transition, drawn.states())))
                .toArray()));
    }

    boolean isGood(int branch) {
        return branches.at(branch, 0) == 1;
    }

    /** For each of some processors, the set of states that a branch leaves open to it. */
    Multiset open(int branch, Multiset processors) {
        int transition = branches.at(branch, 1);
        int states = branches.at(branch, 2);
        return states == TupleTable.ABSENT
                ? processors.map(local -> moves.transitions().openTo(transition, tossed(local, 0)))
                : tossedStates
                        .multisetFrom(states, 0)
                        .map(local -> moves.transitions().openTo(transition, local));
    }

    /** The node at which the adversary picks the sets, given that of each of the branching's branches. */
    int node(Branching branching, int[] nodes) {
        Map<Integer, Integer> nodeOfDraw = new HashMap<>();
        IntList options = new IntList();
        for (int lottery : branching.lotteries()) {
            int[] children = lotteries.itemsFrom(lottery, 1);
            budget.spend(2L + children.length / 2);
            Arrays.setAll(
                    children,
                    index -> nodeOfDraw.computeIfAbsent(children[index], draw -> {
                        IntList open = new IntList();
                        Arrays.stream(draws.items(draw))
                                .forEach(branch -> open.add(nodes[Arrays.binarySearch(branching.branches(), branch)]));
                        return graph.choice(open);
                    }));
            options.add(graph.chance(lotteries.at(lottery, 0), children));
        }
        return graph.choice(options);
    }
}
