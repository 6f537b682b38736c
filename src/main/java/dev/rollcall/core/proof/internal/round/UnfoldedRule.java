package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.round.Alphabet;
import dev.rollcall.core.moves.round.NumberedRule;
import dev.rollcall.core.proof.internal.smt.Solver;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A round's rule as data: for each state, every path through the rule and the state in which that path ends. */
public final class UnfoldedRule {
    /** In place of a state, for a path on which the rule fails or asks for a number. No execution need take it. */
    public static final int NO_STATE = -1;

    private static final int STEPS_PER_PATH = 60;
    private static final int BYTES_PER_PATH = 100;
    private static final int BYTES_PER_CONDITION = 400;

    /** A rule in one state. A path on which it fails has no end. */
    private static final class Tree<T> {
        final Map<RulePath, T> ends = new LinkedHashMap<>();
        final Map<RulePath, RuntimeException> failures = new LinkedHashMap<>();
        boolean countsJunk;
    }

    private final Round<?> round;
    private final NumberedRule rule;
    private final RoundTable table;
    private final Alphabet alphabet;
    private final Answers root;
    private final Budget budget;
    private final Map<Integer, Tree<Integer>> trees = new TreeMap<>();
    private final Map<Integer, SortedMap<Integer, List<RulePath>>> byEnd = new HashMap<>();
    private final Set<Message> named = new LinkedHashSet<>();

    UnfoldedRule(Round<?> round, NumberedRule rule, RoundCounts counts, Solver solver, Budget budget) {
        this.round = round;
        this.rule = rule;
        this.table = counts.table();
        this.alphabet = table.alphabet();
        this.budget = budget;
        this.root = new Answers(condition -> solver.inScope(() -> {
            budget.keep(BYTES_PER_CONDITION);
            budget.spend(table.links().size());
            Receiver receiver = new Receiver(counts, "receiver", condition.counted());
            solver.require(counts.constraints(Leadership.OPEN));
            solver.require(receiver.constraints().and(receiver.meets(condition)));
            return solver.isSatisfiable();
        }));
    }

    /** The paths from a state, by the state in which they end. */
    public SortedMap<Integer, List<RulePath>> pathsFrom(int state) {
        return byEnd.computeIfAbsent(state, unseen -> {
            SortedMap<Integer, List<RulePath>> paths = new TreeMap<>();
            tree(state)
                    .ends
                    .forEach((path, end) -> paths.computeIfAbsent(end, first -> new ArrayList<>())
                            .add(path));
            if (!failuresFrom(state).isEmpty()) {
                paths.put(NO_STATE, List.copyOf(failuresFrom(state).keySet()));
            }
            return paths;
        });
    }

    /** What the rule threw on each path that ends in {@link #NO_STATE}. */
    Map<RulePath, RuntimeException> failuresFrom(int state) {
        return tree(state).failures;
    }

    /** The messages that the rule has named in its questions so far. */
    List<Message> named() {
        return List.copyOf(named);
    }

    /** Of some messages, those that make the rule ask or answer something else than junk does. */
    List<Message> toldFromJunk(List<Message> messages) {
        Set<Message> told = new LinkedHashSet<>();
        for (int state : trees.keySet()) {
            told.addAll(toldFromJunk(
                    state,
                    messages.stream().filter(message -> !told.contains(message)).toList()));
        }
        return List.copyOf(told);
    }

    private List<Message> toldFromJunk(int state, List<Message> messages) {
        Function<Inbox, State> reaction = inbox -> rule.tryOut(state, inbox);
        Map<RulePath, State> withJunk = unfold(alphabet, reaction).ends;
        return messages.stream()
                .filter(message ->
                        !unfold(alphabet.withJunkAs(message), reaction).ends.equals(withJunk))
                .toList();
    }

    /** Whether two kinds of junk may do more than one: the rule asks which arrived, or notices junk from its leader. */
    boolean countsJunk() {
        return trees.values().stream().anyMatch(this::countsJunk);
    }

    private boolean countsJunk(Tree<Integer> tree) {
        long junk = alphabet.only(Message.junk());
        return tree.countsJunk
                || (alphabet.delivery().hasSets()
                        && tree.ends.entrySet().stream()
                                .anyMatch(end -> !Objects.equals(
                                        end.getValue(),
                                        tree.ends.get(new RulePath(
                                                end.getKey().answers(),
                                                end.getKey().leaderLink() | junk)))));
    }

    private Tree<Integer> tree(int state) {
        return trees.computeIfAbsent(state, unseen -> {
            Tree<Integer> tree = unfold(alphabet, inbox -> rule.react(state, inbox));
            budget.keep((long) BYTES_PER_PATH * (tree.ends.size() + tree.failures.size()));
            return tree;
        });
    }

    /** Runs the rule once for each path. */
    private <T> Tree<T> unfold(Alphabet seenAs, Function<Inbox, T> reaction) {
        Tree<T> tree = new Tree<>();
        Deque<List<Integer>> pending = new ArrayDeque<>(List.of(List.of()));
        for (long paths = 1; !pending.isEmpty(); paths++) {
            budget.spend(STEPS_PER_PATH);
            budget.requireRoom(BYTES_PER_PATH * (paths + pending.size()));
            PathWalk walk = new PathWalk(root, pending.remove(), pending::add);
            try {
                T end = reaction.apply(new UnfoldingInbox(table, seenAs, round.elects(), walk, List.of()));
                tree.ends.put(walk.path(), end);
            } catch (FaultyProtocolException fault) {
                tree.failures.put(walk.path(), fault);
            }
            String method = walk.numberAsked;
            if (method != null) {
                tree.ends.remove(walk.path());
                tree.failures.put(walk.path(), new NumberAskedException(round.name(), method));
            }
            tree.countsJunk |= walk.countsJunk;
            walk.tests.forEach(test -> named.addAll(JunkProbe.capturedBy(test)));
        }
        return tree;
    }
}
