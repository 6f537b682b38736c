package dev.rollcall.core.proof.internal.export;

import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.sets.SetSearch.Stage;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * The invariant before one round, after one history, as a function of which states occur.
 *
 * @param states its parameters: all states that occur in any of its sets
 * @param exact whether it allows only these very sets, and not their parts
 */
record Invariant(int place, int history, StateSet states, List<StateSet> sets, boolean exact) {
    static Invariant of(Stage stage, Collection<StateSet> sets, boolean exact) {
        StateSet states = sets.stream().reduce(StateSet.EMPTY, StateSet::union);
        return new Invariant(
                stage.place(), stage.history(), states, sets.stream().sorted().toList(), exact);
    }

    String name() {
        return "invariant-" + (place + 1) + "-" + history;
    }

    /** One set to a line, so that a reader can take one out. */
    void define(SmtText text) {
        text.line("(define-fun " + name() + " ("
                + states.stream().mapToObj(state -> "(s" + state + " Bool)").collect(Collectors.joining(" "))
                + ") Bool (or false");
        for (StateSet set : sets) {
            Term inside = Term.and(states.stream()
                    .mapToObj(state -> {
                        Term occurs = Term.flag("s" + state);
                        return !set.contains(state) ? occurs.not() : exact ? occurs : Terms.TRUE;
                    })
                    .toList());
            text.line("  " + SmtText.flat(inside) + " ; set "
                    + set.stream().mapToObj(state -> "s" + state).collect(Collectors.joining(" ", "{", "}")));
        }
        text.line("))");
    }

    /** Whether it is met, given whether each state occurs. No state outside {@code candidates} does. */
    Term isMet(StateSet candidates, IntFunction<Term> occurs) {
        Term strays = Term.or(candidates.filter(state -> !states.contains(state)).stream()
                .mapToObj(occurs)
                .toList());
        return strays.not()
                .and(new Term.Application(
                        name(),
                        states.stream()
                                .mapToObj(state -> candidates.contains(state) ? occurs.apply(state) : Terms.FALSE)
                                .toList()));
    }
}
