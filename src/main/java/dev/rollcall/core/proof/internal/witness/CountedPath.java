package dev.rollcall.core.proof.internal.witness;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.SetSearch.Path;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.WholeNumberSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A path of sets as one problem in whole numbers, whose solutions are executions that stay inside its sets. */
final class CountedPath {
    private static final Term N = Term.count("n");

    private final UnfoldedProtocol protocol;
    private final Path path;
    private final List<RoundFlows> rounds = new ArrayList<>();
    private final List<Term> constraints = new ArrayList<>();

    /** With the inputs that someone must have and, for each step, the states that someone must come to. */
    CountedPath(UnfoldedProtocol protocol, Path path, List<Integer> neededInputs, List<StateSet> needed) {
        this.protocol = protocol;
        this.path = path;
        constraints.add(N.isEqualTo(
                Term.sum(path.inputs().stream().map(CountedPath::withInput).toList())));
        neededInputs.forEach(input -> constraints.add(withInput(input).isPositive()));
        IntFunction<Term> before = state -> Term.sum(path.inputs().stream()
                .filter(input -> opening(input) == state)
                .map(CountedPath::withInput)
                .toList());
        for (int index = 0; index < path.steps().size(); index++) {
            RoundFlows round = new RoundFlows(protocol, path.steps().get(index), "round " + index + " ");
            int place = round.step.from().place();
            rounds.add(round);
            constraints.add(round.constraints(N, before));
            needed.get(index).stream()
                    .forEach(state -> constraints.add(
                            round.flowing(flow -> flow.to() == state).isPositive()));
            before = state -> round.flowing(flow -> protocol.between().carry(place, flow.to()) == state);
        }
    }

    private static Term withInput(int input) {
        return Term.count("input " + input);
    }

    private int opening(int input) {
        return protocol.between().carry(BetweenRounds.OPENING, protocol.start(input));
    }

    /**
     * The script for the fewest processors that is found within the budget; null if none is.
     *
     * @param least how many are to be online in each round
     * @param enough a script for at most so many ends the search
     */
    @Nullable
    Spec smallestScript(int least, int enough, int most, Budget budget) {
        Spec best = null;
        try {
            WholeNumberSolver solver = new WholeNumberSolver(senders(), budget);
            solver.require(N.isAtMost(new Term.Numeral(most)));
            rounds.forEach(round -> solver.require(new Term.Numeral(least).isAtMost(round.counts.online())));
            constraints.forEach(solver::require);
            while ((best == null || best.n() > enough) && solver.isSatisfiable()) {
                best = script(solver);
                solver.require(N.isAtMost(new Term.Numeral(best.n() - 1)));
            }
            return best;
        } catch (Budget.Exhausted tooHard) {
            return best;
        }
    }

    private List<Term> senders() {
        List<Term> senders = new ArrayList<>();
        for (RoundFlows round : rounds) {
            senders.add(round.counts.impersonated());
            round.counts.sayable().forEach(message -> senders.add(round.counts.wellBehaved(message)));
        }
        return senders;
    }

    private Spec script(WholeNumberSolver solver) {
        List<Integer> inputs = new ArrayList<>();
        Groups groups = new Groups();
        for (int input : path.inputs()) {
            int count = solver.valueOf(withInput(input));
            groups.add(opening(input), ProcessorSet.range(inputs.size() + 1, inputs.size() + count));
            inputs.addAll(Collections.nCopies(count, input));
        }
        Script script =
                new Script(protocol.settings().toBuilder().n(inputs.size()).build(), inputs);
        for (RoundFlows round : rounds) {
            groups = new RoundScript(protocol, round, solver, inputs.size()).write(groups, script);
        }
        return script.spec();
    }
}
