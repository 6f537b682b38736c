package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.proof.internal.smt.Solver;
import dev.rollcall.core.proof.internal.smt.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lists the largest sets of some numbered conditions that can be met at once, under what a solver already requires. */
final class LargestSets {
    private final Map<Integer, Term> conditions;
    private final Solver solver;

    private LargestSets(Map<Integer, Term> conditions, Solver solver) {
        this.conditions = conditions;
        this.solver = solver;
    }

    /**
     * Takes any solution, grows it until no further condition fits, and then asks for one with a condition that it lacks.
     * The solver is left unsatisfiable, so call this in a scope.
     */
    static List<StateSet> of(Map<Integer, Term> conditions, Solver solver) {
        LargestSets search = new LargestSets(conditions, solver);
        List<StateSet> largest = new ArrayList<>();
        while (solver.isSatisfiable()) {
            StateSet first = search.solved();
            StateSet found = solver.inScope(() -> search.grown(first));
            largest.add(found);
            solver.require(search.anyBeyond(found));
        }
        return largest.stream().sorted().toList();
    }

    private StateSet grown(StateSet first) {
        StateSet found = first;
        while (true) {
            solver.require(Term.and(found.toList().stream().map(conditions::get).toList()));
            solver.require(anyBeyond(found));
            if (!solver.isSatisfiable()) {
                return found;
            }
            found = solved();
        }
    }

    private StateSet solved() {
        return StateSet.of(conditions.entrySet().stream()
                .filter(each -> solver.isTrue(each.getValue()))
                .mapToInt(Map.Entry::getKey));
    }

    private Term anyBeyond(StateSet known) {
        return Term.or(conditions.entrySet().stream()
                .filter(each -> !known.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }
}
