package dev.rollcall.core.moves.walk;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.state.MovesByRound;
import dev.rollcall.core.moves.state.Outcomes;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.table.TupleTable;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Explores a protocol breadth first, one round at a time, until it meets no new state. For a protocol that repeats it
 * builds the graph of the game as it goes, and for any other it collects the outcomes, unless violations
 * are all that is wanted.
 */
public final class Walk {
    /** The inputs of processors 1 to n, and the node at which their game starts. */
    public record Start(List<Integer> inputs, int node) {}

    private static final int BYTES_PER_START = 100;

    /** Later periods meet few new states, so each is taken to leave this share of the work. */
    private static final double LEFT_BY_A_PERIOD = 0.25;

    /** The share of a game's work that is done before it is solved. */
    public static final double SHARE_OF_A_GAME = 0.9;

    private final Scope scope;
    private final @Nullable Judge judge;
    private final Budget budget;
    private final boolean buildsGraph;
    private final boolean collectsOutcomes;
    private final int periodStart;
    private final Locals<?> locals;
    private final BetweenRounds<?> betweenRounds;
    private final MovesByRound rounds;
    private final GameGraph graph;
    /** One comes from an arrival or, written as {@code ~index}, from inputs. */
    private final VisitedStates positions;

    /** One comes from a position. */
    private final VisitedStates arrivals;

    private final NextStates nextStates;
    private final Outcomes outcomes;
    private final Map<Integer, RoundBranches> branches = new HashMap<>();
    private final IntList nodeOfArrival = new IntList();
    private final List<Start> starts = new ArrayList<>();
    private int expanding;

    private Walk(Scope scope, @Nullable Judge judge, ForgeableMessages forgeable, boolean forFigures, Budget budget) {
        this.scope = scope;
        this.judge = judge;
        this.budget = budget;
        this.buildsGraph = forFigures && scope.repeats();
        this.collectsOutcomes = forFigures && !scope.repeats();
        this.locals = new Locals<>(scope.settings().outline(), budget);
        this.periodStart = locals.outline().leadInRounds();
        this.betweenRounds = new BetweenRounds<>(locals, judge != null, budget);
        this.rounds = new MovesByRound(scope, locals, forgeable, budget);
        this.graph = new GameGraph(budget);
        this.positions = new VisitedStates(budget);
        this.arrivals = new VisitedStates(budget);
        this.nextStates =
                new NextStates(rounds.stateSets(), this::arrive, buildsGraph ? graph::choice : options -> 0, budget);
        this.outcomes = new Outcomes(locals, this::scriptTo, budget);
    }

    /** Explores a scope. Without a judge no property is checked, and the states are fewer. */
    public static Walk through(Scope scope, @Nullable Judge judge, ForgeableMessages forgeable, Budget budget) {
        return walk(scope, judge, forgeable, true, budget);
    }

    /** Explores a scope for the judge alone, which takes less work and memory. */
    public static void forViolations(Scope scope, Judge judge, ForgeableMessages forgeable, Budget budget) {
        walk(scope, judge, forgeable, false, budget);
    }

    private static Walk walk(
            Scope scope, @Nullable Judge judge, ForgeableMessages forgeable, boolean forFigures, Budget budget) {
        return forgeable.settle(judge, budget, attempt -> {
            Walk walk = new Walk(scope, judge, forgeable, forFigures, attempt);
            return walk.locals.audited(() -> {
                walk.start();
                walk.run();
                return walk;
            });
        });
    }

    private void start() {
        int fixed = Objects.requireNonNullElse(scope.impersonated(), 0);
        for (List<Integer> inputs :
                Choices.upToOrder(Collections.nCopies(scope.n(), scope.values()), place -> place != fixed)) {
            budget.spend(scope.n());
            budget.keep(BYTES_PER_START + 4L * scope.n());
            Multiset processors = Multiset.of(startsOf(inputs));
            int history = betweenRounds.opening(processors.distinct(), inputs);
            starts.add(
                    new Start(inputs, enter(0, history, carried(BetweenRounds.OPENING, processors), ~starts.size())));
        }
    }

    private int[] startsOf(List<Integer> inputs) {
        int fixed = Objects.requireNonNullElse(scope.impersonated(), 0);
        return IntStream.range(0, inputs.size())
                .map(index -> locals.start(inputs.get(index), index < fixed))
                .toArray();
    }

    private Multiset carried(int place, Multiset processors) {
        return processors.map(local -> betweenRounds.carry(place, local));
    }

    /** All positions that one round leads to are at the same place, so they are expanded together. */
    private void run() {
        int periodWork =
                locals.outline().rounds().stream().mapToInt(Walk::workOf).sum();
        int done = 0;
        while (expanding < positions.size()) {
            int first = expanding;
            int end = positions.size();
            RoundBranches ahead = branchesFor(first, end);
            int work = workOf(locals.round(positions.place(first)));
            Budget layer = budget.part();
            TupleMemo bodies = new TupleMemo(layer);
            for (; expanding < end; expanding++) {
                expand(ahead, bodies);
                double periods = (done + work * (expanding + 1.0 - first) / (end - first)) / periodWork;
                budget.reach(scope.repeats() ? SHARE_OF_A_GAME * (1 - Math.pow(LEFT_BY_A_PERIOD, periods)) : periods);
            }
            done += work;
            layer.drop();
            ahead.moves().rest();
        }
    }

    /** A guess, for the progress: an election multiplies the views of a round by its leaders. */
    private static int workOf(Round<?> round) {
        return round.elects() ? 10 : 1;
    }

    private RoundBranches branchesFor(int first, int end) {
        BitSet entering = new BitSet();
        for (int position = first; position < end; position++) {
            positions.processors(position).distinct().forEach(entering::set);
        }
        int place = positions.place(first);
        RoundMoves moves = rounds.covering(place, entering.stream().toArray());
        return branches.compute(
                place,
                (key, known) -> known != null && known.moves().equals(moves)
                        ? known
                        : new RoundBranches(setsAndCoins(place), moves, graph, known != null && known.coinsMatter()));
    }

    private SetsAndCoins setsAndCoins(int place) {
        return new SetsAndCoins(scope, locals, place, budget);
    }

    private void expand(RoundBranches ahead, TupleMemo bodies) {
        int place = positions.place(expanding);
        int history = positions.history(expanding);
        Multiset processors = positions.processors(expanding);
        RoundBranches.Branching branching = ahead.of(processors);
        int afterGood = betweenRounds.elected(place, history, true);
        int afterOther = betweenRounds.elected(place, history, false);
        int[] nodes = Arrays.stream(branching.branches())
                .map(branch -> nextStates.explore(
                        place, ahead.isGood(branch) ? afterGood : afterOther, ahead.open(branch, processors)))
                .toArray();
        if (buildsGraph) {
            graph.addBody(
                    branching.number() == TupleTable.ABSENT
                            ? ahead.node(branching, nodes)
                            : bodies.get(
                                    Tuple.of(branching.number()).followedBy(nodes),
                                    () -> ahead.node(branching, nodes)));
        }
    }

    private int arrive(int place, int history, Multiset processors) {
        int arrival = arrivals.number(place, history, processors, expanding);
        if (arrival == nodeOfArrival.size()) {
            budget.spend(4L + 2L * processors.distinctCount());
            Findings findings = new Findings();
            int later = betweenRounds.examine(place, processors.distinct(), history, false, findings);
            if (judge != null) {
                judge.record(findings, property -> scriptTo(arrival));
            }
            Multiset carried = carried(place, processors);
            nodeOfArrival.add(
                    betweenRounds.endsAfter(place, carried.distinct())
                            ? end(carried, arrival)
                            : enter(betweenRounds.placeAfter(place), later, carried, arrival));
        }
        return nodeOfArrival.get(arrival);
    }

    private int end(Multiset processors, int arrival) {
        if (collectsOutcomes) {
            outcomes.add(processors, arrival);
        }
        return graph.end();
    }

    private int enter(int place, int history, Multiset processors, int origin) {
        int position = positions.number(place, history, processors, origin);
        return buildsGraph
                ? graph.round(position, place == periodStart, scope.settings().length(locals.round(place)))
                : 0;
    }

    private Spec scriptTo(int arrival) {
        Deque<Integer> path = new ArrayDeque<>();
        int origin = arrival;
        for (; origin >= 0; origin = positions.origin(arrivals.origin(origin))) {
            path.push(origin);
        }
        List<Integer> inputs = starts.get(~origin).inputs();
        Script script = new Script(scope.settings(), inputs);
        int[] named = startsOf(inputs);
        int before = BetweenRounds.OPENING;
        for (int step : path) {
            int place = arrivals.place(step);
            for (int index = 0; index < named.length; index++) {
                named[index] = betweenRounds.carry(before, named[index]);
            }
            int history = positions.history(arrivals.origin(step));
            boolean needsGood = betweenRounds.elected(place, history, false) != arrivals.history(step);
            named = new Retracing(setsAndCoins(place), Objects.requireNonNull(branches.get(place)), nextStates, named)
                    .write(script, arrivals.processors(step), needsGood);
            before = place;
        }
        return script.spec();
    }

    /** How many positions there are, up to the order of the processors. */
    public int states() {
        return positions.size();
    }

    public Outcomes outcomes() {
        return outcomes;
    }

    public GameGraph graph() {
        return graph;
    }

    public List<Start> starts() {
        return Collections.unmodifiableList(starts);
    }

    public Locals<?> locals() {
        return locals;
    }

    public RoundMoves moves(int place) {
        return rounds.at(place);
    }

    /** The adversary's best replies under an order of the graph's nodes, in a game that was walked without a judge. */
    public BestReplies bestReplies(Comparator<Integer> worth) {
        return new BestReplies(rounds, nextStates, worth, (place, history, processors) -> {
            int arrival = arrivals.find(place, history, processors);
            return arrival == TupleTable.ABSENT ? arrival : nodeOfArrival.get(arrival);
        });
    }
}
