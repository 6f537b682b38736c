package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.SetTable;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.table.TupleTable;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * All moves in one round of a protocol, boiled down to the transitions that they open. Safety, the worst case and the
 * optimal adversary all read a round through this.
 */
public final class RoundMoves {
    /**
     * One way to bring every processor to a given state.
     *
     * @param heard the view of processor p at index p - 1
     * @param leaders likewise its leader, or 0 without an election
     */
    public record Realization(Move move, List<Heard> heard, List<Integer> leaders) {}

    private final boolean elects;
    private final MoveSpace space;
    private final Transitions transitions;
    private final ReceiverReactions reactions;
    private final Budget budget;

    /** Sets of transitions, of which none covers another. */
    private final SetTable transitionSets;

    /** For each election in order, such a set. */
    private final TupleTable byElection;

    private final TupleMemo byStart;

    /**
     * The moves against receivers in these states.
     *
     * @param states in ascending order
     * @param stateSets numbers the sets of next states
     */
    public RoundMoves(
            Round<?> round,
            MoveSpace space,
            NumberedRule rule,
            JunkProbe probe,
            int[] states,
            SetTable stateSets,
            Budget budget) {
        this.elects = round.elects();
        this.space = space;
        this.transitions = new Transitions(states, stateSets, budget);
        this.reactions = new ReceiverReactions(space, rule, probe, transitions, budget);
        this.budget = budget;
        this.transitionSets = new SetTable(budget);
        this.byElection = new TupleTable(budget);
        this.byStart = new TupleMemo(budget);
    }

    public Alphabet alphabet() {
        return space.alphabet();
    }

    public Transitions transitions() {
        return transitions;
    }

    /** What chance can make of the election, given the well-behaved processors' messages. */
    public List<Election> elections(Multiset broadcasts, int impersonated) {
        return elects
                ? Election.possible(space.scope.settings().leaders(), broadcasts, impersonated)
                : List.of(Election.NONE);
    }

    /** For each of those elections, the number of the set of transitions among which the adversary then chooses. */
    public int[] choices(Multiset broadcasts, int impersonated) {
        return byElection.items(
                byStart.get(Tuple.of(impersonated).followedBy(broadcasts), () -> explore(broadcasts, impersonated)));
    }

    public int[] transitionsIn(int set) {
        return transitionSets.members(set);
    }

    /** The transitions among which the adversary chooses after one election. */
    public int[] transitionsAfter(RoundStart start, Election election) {
        Multiset broadcasts = start.messages(alphabet());
        int impersonated = start.sets().impersonated().size();
        return transitionsIn(choices(broadcasts, impersonated)[
                elections(broadcasts, impersonated).indexOf(election)]);
    }

    /** Frees what was remembered only to save time. */
    public void rest() {
        reactions.forget();
    }

    private int explore(Multiset broadcasts, int impersonated) {
        int[] messages = broadcasts.members();
        ProcessorSet online = ProcessorSet.range(1, messages.length + impersonated);
        RoundStart start = RoundStart.of(
                Attendance.of(online, online.minus(online.lowest(messages.length))),
                sender -> alphabet().message(messages[sender - 1]));
        List<Election> elections = elections(broadcasts, impersonated);
        List<List<Integer>> found = elections.stream()
                .<List<Integer>>map(election -> new ArrayList<>())
                .toList();
        budget.spend(20L * elections.size());
        Set<List<Integer>> tried = new HashSet<>();
        space.moves(start.sets(), start.broadcasts(), true).forEach(move -> {
            int[] byLeader = byLeader(move);
            if (tried.add(profile(byLeader, messages, impersonated))) {
                for (int index = 0; index < elections.size(); index++) {
                    for (int[] leaders : start.candidates(elections.get(index), byLeader, alphabet())) {
                        addUnlessCovered(found.get(index), unionOf(leaders, byLeader));
                    }
                }
            }
        });
        return byElection.number(Tuple.of(
                found.stream().map(IntList::of).mapToInt(transitionSets::number).toArray()));
    }

    /**
     * All that an election can tell of a move: for each kind of leader, the different transitions that one of that kind
     * brings. The kinds are the well-behaved senders of each message, the impersonated, and the offline. An election
     * never tells two leaders of one kind apart, so two moves with one profile leave the adversary the same choices, and
     * only the first is followed.
     */
    private static List<Integer> profile(int[] byLeader, int[] messages, int impersonated) {
        List<Integer> profile = new ArrayList<>(List.of(byLeader[0]));
        int start = 0;
        for (int leader = 1; leader < byLeader.length; leader++) {
            boolean newMessage =
                    leader <= messages.length && (leader == 1 || messages[leader - 1] != messages[leader - 2]);
            if (newMessage || leader == messages.length + 1 || leader == messages.length + impersonated + 1) {
                profile.add(TupleTable.ABSENT);
                start = profile.size();
            } else if (byLeader[leader] == byLeader[leader - 1]) {
                continue;
            }
            if (profile.lastIndexOf(byLeader[leader]) < start) {
                profile.add(byLeader[leader]);
            }
        }
        return profile;
    }

    private int[] byLeader(Move move) {
        List<List<LinkOptions>> cases = move.cases();
        int[] byLeader = reactions.byLeader(cases.get(0), elects);
        for (List<LinkOptions> senders : cases.subList(1, cases.size())) {
            int[] more = reactions.byLeader(senders, elects);
            for (int leader = elects ? 1 : 0; leader < byLeader.length; leader++) {
                byLeader[leader] = transitions.union(byLeader[leader], more[leader]);
            }
        }
        return byLeader;
    }

    private int unionOf(int[] leaders, int[] byLeader) {
        return Arrays.stream(leaders).map(leader -> byLeader[leader]).reduce(TupleTable.ABSENT, transitions::union);
    }

    /** A transition that another covers gives the adversary nothing more. */
    private void addUnlessCovered(List<Integer> found, int transition) {
        budget.spend(4L + found.size());
        if (!found.contains(transition) && found.stream().noneMatch(other -> transitions.covers(other, transition))) {
            found.removeIf(other -> transitions.covers(transition, other));
            found.add(transition);
        }
    }

    /**
     * The first move that brings each processor p from {@code states[p - 1]} to {@code next[p - 1]}, as one of the
     * {@link #transitionsAfter} allows. It depends on its arguments alone, and not on what was asked before.
     */
    public Realization realize(RoundStart start, Election election, int[] states, int[] next) {
        return space.moves(start.sets(), start.broadcasts(), true)
                .flatMap(move -> {
                    int[] byLeader = byLeader(move);
                    return start.candidates(election, byLeader, alphabet()).stream()
                            .filter(leaders -> allows(unionOf(leaders, byLeader), states, next))
                            .map(leaders -> realize(move, leaders, states, next));
                })
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no move does what it did before: a rule is not pure"));
    }

    private boolean allows(int transition, int[] states, int[] next) {
        return IntStream.range(0, states.length)
                .allMatch(place -> transitions.allows(transition, states[place], next[place]));
    }

    private Realization realize(Move move, int[] candidates, int[] states, int[] next) {
        Realization realization = new Realization(move, new ArrayList<>(), new ArrayList<>());
        Map<List<Integer>, Integer> firstAlike = new HashMap<>();
        for (int place = 0; place < states.length; place++) {
            Integer alike = firstAlike.putIfAbsent(List.of(states[place], next[place]), place);
            if (alike == null) {
                addReceiver(realization, candidates, states[place], next[place]);
            } else {
                realization.heard().add(realization.heard().get(alike));
                realization.leaders().add(realization.leaders().get(alike));
            }
        }
        return realization;
    }

    private void addReceiver(Realization realization, int[] candidates, int state, int next) {
        for (List<LinkOptions> senders : realization.move().cases()) {
            int[] byLeader = reactions.byLeader(senders, elects);
            for (int leader : candidates) {
                if (transitions.allows(byLeader[leader], state, next)) {
                    realization.heard().add(reactions.viewFor(senders, leader, state, next));
                    realization.leaders().add(leader);
                    return;
                }
            }
        }
    }
}
