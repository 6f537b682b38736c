package dev.rollcall.core.proof.internal.export;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.Receiver;
import dev.rollcall.core.proof.internal.round.RoundCounts;
import dev.rollcall.core.proof.internal.round.RulePath;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.round.UnfoldedRound;
import dev.rollcall.core.proof.internal.round.UnfoldedRule;
import dev.rollcall.core.proof.internal.sets.SetGraph;
import dev.rollcall.core.proof.internal.sets.SetGraph.Step;
import dev.rollcall.core.proof.internal.sets.SetSearch.Stage;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.property.Findings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One case of a proof: from the invariant before a round, under one election, is there a move that leaves it? */
final class InductionStep {
    private final SetGraph graph;
    private final UnfoldedProtocol protocol;
    private final Invariant before;
    private final List<Step> steps;
    private final Leadership leadership;
    private final int place;
    private final int history;
    private final StateSet tossed;
    private final UnfoldedRound round;

    /** The states to which the search saw this step lead. */
    private final StateSet reached;

    /** With all that the search found to follow that invariant under that election. */
    InductionStep(SetGraph graph, Invariant before, List<Step> steps) {
        this.graph = graph;
        this.protocol = graph.protocol();
        this.before = before;
        this.steps = steps;
        this.leadership = steps.get(0).leadership();
        this.place = before.place();
        this.history = steps.get(0).history();
        this.tossed = protocol.toss(place, before.states()).largest();
        this.round = protocol.round(place, tossed);
        this.reached = steps.stream().map(Step::reacted).reduce(StateSet.EMPTY, StateSet::union);
    }

    private static Term now(int state) {
        return Term.flag("before-s" + state);
    }

    private Term sending(int state) {
        return protocol.locals().round(place).toss() == null ? now(state) : Term.flag("tossed-s" + state);
    }

    private static Term reacted(int state) {
        return Term.flag(state == UnfoldedRule.NO_STATE ? "the-rule-fails" : "after-s" + state);
    }

    private static Term any(StateSet states, IntPredicate test, IntFunction<Term> occurs) {
        return Term.or(states.filter(test).stream().mapToObj(occurs).toList());
    }

    void write(SmtText text, Map<Stage, Invariant> invariants) {
        text.beginCase();
        text.require(before.isMet(before.states(), InductionStep::now));
        writeToss(text);
        writeSenders(text);
        SortedSet<Integer> ends = new TreeSet<>();
        tossed.stream()
                .forEach(state -> ends.addAll(round.rule().pathsFrom(state).keySet()));
        writeReactions(text, ends);
        text.comment("Can the invariant fail to follow, or a property break?");
        List<Term> expected = new ArrayList<>();
        ends.stream()
                .filter(end -> end == UnfoldedRule.NO_STATE || !reached.contains(end))
                .forEach(end -> expected.add(reacted(end).not()));
        expected.addAll(noViolation(text));
        expected.add(invariantFollows(invariants));
        text.require(Term.and(expected).not());
    }

    private void writeToss(SmtText text) {
        if (protocol.locals().round(place).toss() == null) {
            return;
        }
        text.comment("The toss.");
        IntFunction<StateSet> sides =
                state -> protocol.toss(place, StateSet.of(state)).largest();
        for (int state : tossed.toList()) {
            text.require(sending(state)
                    .implies(any(before.states(), from -> sides.apply(from).contains(state), InductionStep::now)));
        }
        for (int state : before.exact() ? before.states().toList() : List.<Integer>of()) {
            text.require(now(state).implies(any(sides.apply(state), side -> true, this::sending)));
        }
    }

    private void writeSenders(SmtText text) {
        RoundCounts counts = round.counts();
        text.comment("The senders.");
        text.require(counts.constraints(leadership));
        for (Message message : counts.sayable()) {
            text.require(counts.wellBehaved(message)
                    .isPositive()
                    .implies(any(
                            tossed,
                            state -> protocol.locals().message(place, state).equals(message),
                            this::sending)));
        }
    }

    /** A state occurs after the round only if some receiver comes to it. If sets are exact, each also goes somewhere. */
    private void writeReactions(SmtText text, SortedSet<Integer> ends) {
        text.comment("The rule, unfolded. Each state after the round needs a receiver that comes to it.");
        text.require(Term.or(ends.stream().map(InductionStep::reacted).toList()));
        for (int end : ends) {
            Map<List<RulePath>, Term> ways = new LinkedHashMap<>();
            for (int state : tossed.toList()) {
                List<RulePath> paths = round.rule().pathsFrom(state).get(end);
                if (paths != null) {
                    ways.merge(paths, sending(state), Term::or);
                }
            }
            writeReceiver(text, reacted(end), ways);
        }
        for (int state : before.exact() ? tossed.toList() : List.<Integer>of()) {
            Map<List<RulePath>, Term> ways = new LinkedHashMap<>();
            round.rule().pathsFrom(state).forEach((end, paths) -> ways.put(paths, reacted(end)));
            writeReceiver(text, sending(state), ways);
        }
    }

    private void writeReceiver(SmtText text, Term occurs, Map<List<RulePath>, Term> ways) {
        Receiver receiver = Receiver.of(
                round.counts(),
                SmtText.flat(occurs),
                ways.keySet().stream().flatMap(List::stream).toList());
        List<Term> options = new ArrayList<>();
        ways.forEach((paths, other) -> options.add(other.and(receiver.takes(paths, leadership))));
        text.require(receiver.constraints());
        text.require(occurs.implies(Term.or(options)));
    }

    /** A built-in property that breaks is broken by one state or by two. An author's is judged on whole sets, below. */
    private List<Term> noViolation(SmtText text) {
        List<Term> apart = new ArrayList<>();
        for (int one : reached.toList()) {
            for (int other : reached.filter(state -> state >= one).toList()) {
                StateSet pair = StateSet.of(one, other);
                Findings findings = new Findings();
                if (steps.stream().noneMatch(step -> step.reacted().containsAll(pair))) {
                    protocol.between().examine(place, pair.toList(), history, false, findings);
                }
                if (!findings.violations().isEmpty()) {
                    text.comment("  s" + one + " beside s" + other + " would break "
                            + findings.violations().get(0).broken() + ".");
                    apart.add(reacted(one).and(reacted(other)).not());
                }
            }
        }
        return apart;
    }

    /** Which kinds of states occur is one of the cases that the search examined, and that case's invariant is met. */
    private Term invariantFollows(Map<Stage, Invariant> invariants) {
        List<StateSet> kinds = graph.kinds(place, history, reached);
        Map<List<Boolean>, Term> cases = new LinkedHashMap<>();
        for (Step step : steps) {
            cases.computeIfAbsent(kinds.stream().map(step.reacted()::intersects).toList(), occurring -> {
                List<Term> parts = new ArrayList<>();
                StateSet possible = StateSet.EMPTY;
                for (int kind = 0; kind < kinds.size(); kind++) {
                    Term occurs = any(kinds.get(kind), state -> true, InductionStep::reacted);
                    parts.add(occurring.get(kind) ? occurs : occurs.not());
                    possible = occurring.get(kind) ? possible.union(kinds.get(kind)) : possible;
                }
                int next = protocol.between().examine(place, step.reacted().toList(), history, false, new Findings());
                parts.add(goesOnIn(invariants.get(new Stage(protocol.between().placeAfter(place), next)), possible));
                return Term.and(parts);
            });
        }
        return Term.or(cases.values());
    }

    private Term goesOnIn(@Nullable Invariant next, StateSet possible) {
        IntFunction<Integer> carried = state -> protocol.between().carry(place, state);
        Term ended = any(
                        possible,
                        state -> !protocol.between().endsAfter(place, List.of(carried.apply(state))),
                        InductionStep::reacted)
                .not();
        return next == null
                ? ended
                : ended.or(next.isMet(
                        protocol.carried(place, possible),
                        after -> any(possible, state -> carried.apply(state) == after, InductionStep::reacted)));
    }
}
