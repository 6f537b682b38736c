package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.proof.internal.smt.Solver;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Which reactions to a round can happen together, for any number of processors.
 *
 * <p>A <i>case</i> is the set of paths on which some state comes to some reaction, such as "a majority sent 0". Cases
 * can happen together if one choice of the shared counts lets a receiver of each meet it. The solver lists the largest
 * such sets. Many states have the same cases, so it is asked about cases and not about states.
 */
public final class UnfoldedRound {
    private static final int BYTES_PER_ANSWER = 400;

    /** All that the solver's answer depends on. The cases go by their numbers. */
    private record Query(long sent, Leadership leadership, StateSet cases) {}

    private final int place;
    private final Locals<?> locals;
    private final RoundCounts counts;
    private final UnfoldedRule rule;
    private final Solver solver;
    private final Budget budget;
    private final Numbering<List<RulePath>> cases;

    private final Map<Integer, Map<Integer, Integer>> casesOfStates = new HashMap<>();
    private final Map<Query, List<StateSet>> answers = new HashMap<>();

    UnfoldedRound(int place, Locals<?> locals, RoundCounts counts, Solver solver, Budget budget) {
        this.place = place;
        this.locals = locals;
        this.counts = counts;
        this.rule = new UnfoldedRule(locals.round(place), locals.rule(place), counts, solver, budget);
        this.solver = solver;
        this.budget = budget;
        this.cases = new Numbering<>(budget);
    }

    public RoundCounts counts() {
        return counts;
    }

    public UnfoldedRule rule() {
        return rule;
    }

    /** Gives back the memory that it has counted. */
    void drop() {
        budget.drop();
    }

    /** The different messages that processors in these states broadcast. */
    public List<Message> sentBy(StateSet states) {
        return states.stream()
                .mapToObj(state -> locals.message(place, state))
                .distinct()
                .sorted()
                .toList();
    }

    /** For each largest set of reactions that can happen together, where it takes processors in these states. */
    public List<Successors> successors(StateSet states, Leadership leadership) {
        StateSet all = StateSet.of(states.stream()
                .flatMap(state -> casesOf(state).values().stream().mapToInt(Integer::intValue)));
        Query query = new Query(counts.table().alphabet().those(sentBy(states)::contains), leadership, all);
        List<Successors> successors = new ArrayList<>();
        for (StateSet together : answers.computeIfAbsent(query, this::largestSetsOfCases)) {
            budget.spend(10L * states.size());
            successors.add(new Successors(states.stream()
                    .mapToObj(state -> reactions(state, together, query))
                    .toList()));
        }
        return successors;
    }

    /** The number of the case of each state that this one can go to. */
    Map<Integer, Integer> casesOf(int state) {
        return casesOfStates.computeIfAbsent(state, unseen -> {
            Map<Integer, Integer> byEnd = new LinkedHashMap<>();
            rule.pathsFrom(state).forEach((end, paths) -> byEnd.put(end, cases.number(paths)));
            return byEnd;
        });
    }

    private StateSet reactions(int state, StateSet together, Query query) {
        Map<Integer, Integer> byEnd = casesOf(state);
        Integer failing = byEnd.get(UnfoldedRule.NO_STATE);
        if (failing != null && together.contains(failing)) {
            throw rule.failuresFrom(state).entrySet().stream()
                    .filter(failure -> isTaken(failure.getKey(), query))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseThrow();
        }
        return StateSet.of(byEnd.entrySet().stream()
                .filter(end -> together.contains(end.getValue()))
                .mapToInt(Map.Entry::getKey));
    }

    private boolean isTaken(RulePath path, Query query) {
        return solver.inScope(() -> {
            requireShared(query);
            solver.require(happens(counts, "receiver", List.of(path), query.leadership()));
            return solver.isSatisfiable();
        });
    }

    private List<StateSet> largestSetsOfCases(Query query) {
        budget.keep(BYTES_PER_ANSWER);
        return solver.inScope(() -> {
            requireShared(query);
            Map<Integer, Term> happens = new LinkedHashMap<>();
            for (int number : query.cases().toList()) {
                happens.put(number, happens(counts, "receiver" + number, cases.get(number), query.leadership()));
            }
            return largestSets(happens);
        });
    }

    /**
     * The largest sets of these conditions that can be met at once. It takes any solution, grows it until no further
     * condition fits, and then asks for one with a condition that it lacks. So call it in a scope of the solver.
     */
    List<StateSet> largestSets(Map<Integer, Term> happens) {
        List<StateSet> largest = new ArrayList<>();
        while (solver.isSatisfiable()) {
            StateSet first = solved(happens);
            StateSet found = solver.inScope(() -> grown(happens, first));
            largest.add(found);
            solver.require(anyBeyond(happens, found));
        }
        return largest.stream().sorted().toList();
    }

    private StateSet grown(Map<Integer, Term> happens, StateSet found) {
        solver.require(Term.and(found.toList().stream().map(happens::get).toList()));
        solver.require(anyBeyond(happens, found));
        return solver.isSatisfiable() ? grown(happens, solved(happens)) : found;
    }

    private StateSet solved(Map<Integer, Term> happens) {
        return StateSet.of(happens.keySet().stream().mapToInt(Integer::intValue))
                .filter(number -> solver.isTrue(Objects.requireNonNull(happens.get(number))));
    }

    private static Term anyBeyond(Map<Integer, Term> happens, StateSet known) {
        return Term.or(happens.keySet().stream()
                .filter(number -> !known.contains(number))
                .map(happens::get)
                .toList());
    }

    private void requireShared(Query query) {
        solver.require(counts.constraints(query.leadership()));
        for (Message message : counts.sayable()) {
            if ((query.sent() & counts.table().alphabet().only(message)) == 0) {
                solver.require(counts.wellBehaved(message).isAtMost(Terms.ZERO));
            }
        }
    }

    /** The paths of all these cases. */
    List<RulePath> pathsOf(StateSet numbers) {
        return numbers.stream()
                .mapToObj(cases::get)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Brings in a receiver under these counts, and gives the condition that it takes one of these paths. */
    Term happens(RoundCounts shared, String name, List<RulePath> paths, Leadership leadership) {
        budget.spend(shared.table().links().size());
        Receiver receiver = Receiver.of(shared, name, paths);
        solver.require(receiver.constraints());
        return receiver.takes(paths, leadership);
    }
}
