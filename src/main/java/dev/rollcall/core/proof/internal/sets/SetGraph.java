package dev.rollcall.core.proof.internal.sets;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.Successors;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.round.UnfoldedRound;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The graph whose paths are the executions of every n. A node says which states occur, and not how often. */
public final class SetGraph {
    private static final int STEPS_PER_STATE = 8;

    /** Which of the sets that can follow a round are looked at. */
    public enum Precision {
        /** The largest set of each history, if an execution reaches it. What this finds is real. */
        REACHED,
        /** The largest set of each history, whether or not one reaches it. What this does not find cannot happen. */
        COVERING,
        /** Every set that an execution reaches, and no other. */
        EXACT
    }

    /** The states before the round at a place, and the number of the past that the checkers need. */
    public record Node(int place, int history, StateSet states) {}

    /**
     * One round.
     *
     * @param tossed the states in which processors broadcast
     * @param history the past, with this round's election
     * @param reacted the states to which the rule takes them
     */
    public record Step(Node from, StateSet tossed, Leadership leadership, int history, StateSet reacted) {}

    private record Reaction(int place, int history, int state) {}

    private final UnfoldedProtocol protocol;
    private final BetweenRounds<?> between;
    private final Precision precision;
    private final Budget budget;
    private final Map<Reaction, Integer> historiesAlone = new HashMap<>();

    public SetGraph(UnfoldedProtocol protocol, Precision precision, Budget budget) {
        this.protocol = protocol;
        this.between = protocol.between();
        this.precision = precision;
        this.budget = budget;
    }

    public UnfoldedProtocol protocol() {
        return protocol;
    }

    public Precision precision() {
        return precision;
    }

    /** Each set of inputs, the larger first. */
    public List<List<Integer>> inputs() {
        List<List<Integer>> inputs = new ArrayList<>();
        unions(protocol.values().stream().map(value -> StateSet.of(value)).toList(), set -> inputs.add(set.toList()));
        return inputs;
    }

    public Node start(List<Integer> inputs) {
        StateSet starts = StateSet.of(inputs.stream().mapToInt(protocol::start));
        return new Node(0, between.opening(starts.toList(), inputs), protocol.carried(BetweenRounds.OPENING, starts));
    }

    public void forEachStep(Node node, Consumer<Step> steps) {
        Successors toss = protocol.toss(node.place(), node.states());
        UnfoldedRound round = protocol.round(node.place(), toss.largest());
        List<StateSet> tossKinds =
                precision == Precision.EXACT && !toss.largest().equals(node.states())
                        ? singly(toss.largest())
                        : List.of(toss.largest());
        unions(tossKinds, tossed -> {
            for (Leadership leadership : toss.allows(tossed) ? elections(node, round, tossed) : List.<Leadership>of()) {
                int history = between.elected(node.place(), node.history(), leadership.isGood());
                for (Successors successors : round.successors(tossed, leadership)) {
                    unions(kinds(node.place(), history, successors.largest()), reacted -> {
                        if (precision == Precision.COVERING || successors.allows(reacted)) {
                            steps.accept(new Step(node, tossed, leadership, history, reacted));
                        }
                    });
                }
            }
        });
    }

    /** A good election is one of the bad ones' outcomes too. It is taken apart only if a property looks at it. */
    private List<Leadership> elections(Node node, UnfoldedRound round, StateSet tossed) {
        if (!protocol.locals().round(node.place()).elects()) {
            return List.of(Leadership.OPEN);
        }
        LeaderOracle oracle = protocol.settings().leaders();
        boolean alwaysGood = oracle.equals(new LeaderOracle.Coin(1));
        boolean matters = between.elected(node.place(), node.history(), true)
                != between.elected(node.place(), node.history(), false);
        Set<Leadership> elections = new LinkedHashSet<>();
        if (!alwaysGood) {
            round.sentBy(tossed).forEach(winner -> elections.add(Leadership.bad(oracle, winner)));
        }
        if (alwaysGood || matters) {
            round.sentBy(tossed).forEach(winner -> elections.add(Leadership.good(winner)));
        }
        return List.copyOf(elections);
    }

    /**
     * Sorts the states that follow a round into kinds. The next history depends only on which kinds occur, as the
     * premise "all enter with 0" depends only on the values held. So the unions of kinds are the largest sets of each
     * history. An author's property may tell any two sets apart, and where one ends each state is a kind of its own.
     */
    public List<StateSet> kinds(int place, int history, StateSet reacted) {
        if (precision == Precision.EXACT || between.judgesWholeSets(place)) {
            return singly(reacted);
        }
        Map<Integer, StateSet> byHistory = new LinkedHashMap<>();
        reacted.stream()
                .forEach(state -> byHistory.merge(
                        historiesAlone.computeIfAbsent(
                                new Reaction(place, history, state),
                                unseen -> between.examine(place, List.of(state), history, false, new Findings())),
                        StateSet.of(state),
                        StateSet::union));
        return List.copyOf(byHistory.values());
    }

    /** Runs the checkers on the end of a step. Gives the node that follows, or null if the trial ends there. */
    public @Nullable Node after(Step step, Findings findings) {
        int place = step.from().place();
        int history = between.examine(place, step.reacted().toList(), step.history(), false, findings);
        StateSet states = protocol.carried(place, step.reacted());
        return between.endsAfter(place, states.toList()) ? null : new Node(between.placeAfter(place), history, states);
    }

    private static List<StateSet> singly(StateSet states) {
        return states.stream().mapToObj(StateSet::of).toList();
    }

    /** Each union of one or more of these, that of all first. */
    private void unions(List<StateSet> kinds, Consumer<StateSet> unions) {
        if (kinds.size() >= Integer.SIZE - 1) {
            throw new Budget.Exhausted("it would have to try every set of " + kinds.size() + " states");
        }
        for (int chosen = (1 << kinds.size()) - 1; chosen > 0; chosen--) {
            int these = chosen;
            StateSet union = IntStream.range(0, kinds.size())
                    .filter(index -> (these >> index & 1) != 0)
                    .mapToObj(kinds::get)
                    .reduce(StateSet.EMPTY, StateSet::union);
            budget.spend((long) STEPS_PER_STATE * union.size());
            unions.accept(union);
        }
    }
}
