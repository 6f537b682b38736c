package dev.rollcall.core.proof.internal.witness;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.proof.internal.round.Receiver;
import dev.rollcall.core.proof.internal.round.RoundCounts;
import dev.rollcall.core.proof.internal.round.RulePath;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.round.UnfoldedRound;
import dev.rollcall.core.proof.internal.sets.SetGraph.Step;
import dev.rollcall.core.proof.internal.smt.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** One step of a path in whole numbers: how many processors toss each coin, and how many come to each reaction. */
final class RoundFlows {
    /** The processors in one state whose coin shows one side. */
    record Toss(int state, int coin, int tossed, Term count) {}

    /** The processors that go from one state to another. They can all be told the same. */
    record Flow(int from, int to, Term count, List<RulePath> paths, Receiver receiver) {}

    final Step step;
    final RoundCounts counts;
    final List<Toss> tosses = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    private final Locals<?> locals;

    RoundFlows(UnfoldedProtocol protocol, Step step, String prefix) {
        int place = step.from().place();
        UnfoldedRound round = protocol.round(place, step.tossed());
        this.step = step;
        this.locals = protocol.locals();
        this.counts = round.counts().named(prefix);
        for (int state : step.from().states().toList()) {
            for (int coin = 0; coin < (locals.round(place).toss() == null ? 1 : 2); coin++) {
                int tossed = locals.tossed(place, state, coin);
                if (step.tossed().contains(tossed)) {
                    tosses.add(new Toss(state, coin, tossed, Term.count(prefix + state + " tosses " + coin)));
                }
            }
        }
        Map<List<RulePath>, Receiver> receivers = new HashMap<>();
        for (int from : step.tossed().toList()) {
            round.rule().pathsFrom(from).tailMap(0).forEach((to, paths) -> {
                if (step.reacted().contains(to)) {
                    String name = from + " to " + to;
                    Receiver receiver = receivers.computeIfAbsent(paths, first -> Receiver.of(counts, name, paths));
                    flows.add(new Flow(from, to, Term.count(prefix + name), paths, receiver));
                }
            });
        }
    }

    /** What makes these numbers a round of n processors, with so many in each state before it. */
    Term constraints(Term n, IntFunction<Term> before) {
        List<Term> all = new ArrayList<>(List.of(
                counts.constraints(step.leadership()),
                counts.online().plus(counts.offline()).isEqualTo(n)));
        for (int state : step.from().states().toList()) {
            all.add(before.apply(state).isEqualTo(tossing(toss -> toss.state() == state)));
        }
        for (int state : step.tossed().toList()) {
            all.add(tossing(toss -> toss.tossed() == state).isEqualTo(flowing(flow -> flow.from() == state)));
        }
        for (Message message : counts.sayable()) {
            all.add(counts.wellBehaved(message)
                    .isAtMost(tossing(toss -> messageOf(toss.tossed()).equals(message))));
        }
        for (Flow flow : flows) {
            all.add(flow.receiver().constraints());
            all.add(flow.count().isPositive().implies(flow.receiver().takes(flow.paths(), step.leadership())));
        }
        // A trial goes on only while someone has no output.
        all.add(tossing(toss -> !locals.hasOutput(toss.tossed())).isPositive());
        return Term.and(all);
    }

    Message messageOf(int state) {
        return locals.message(step.from().place(), state);
    }

    private Term tossing(Predicate<Toss> test) {
        return Term.sum(tosses.stream().filter(test).map(Toss::count).toList());
    }

    /** How many processors are in those flows that pass a test. */
    Term flowing(Predicate<Flow> test) {
        return Term.sum(flows.stream().filter(test).map(Flow::count).toList());
    }
}
