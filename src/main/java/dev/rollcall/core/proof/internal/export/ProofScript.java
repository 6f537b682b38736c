package dev.rollcall.core.proof.internal.export;

import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.round.UnfoldedRule;
import dev.rollcall.core.proof.internal.sets.SetGraph;
import dev.rollcall.core.proof.internal.sets.SetGraph.Node;
import dev.rollcall.core.proof.internal.sets.SetGraph.Step;
import dev.rollcall.core.proof.internal.sets.SetSearch;
import dev.rollcall.core.proof.internal.sets.SetSearch.Stage;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/** A search that broke nothing, as a proof by induction that any SMT solver can check. */
public final class ProofScript {
    private static final String HOW_TO_READ = """
            Give this file to an SMT solver, as in "z3 proof.smt2" or "cvc5 proof.smt2". It must answer unsat.

            The invariant says which sets of states can occur before each round, after each history. The first case
            has inputs that do not meet it. Each later one assumes it before one round, and has a move of the adversary
            after which it is not met, or a property breaks. A trial in which all have an output has ended. The query
            at the end asks whether any case can happen.

            No case has an n. Its counts are fractions that scale to any size:
              w{m}         the well-behaved processors that broadcast m
              f, offline   the impersonated processors, and the offline ones
              f{stance}    the impersonated that take a stance in a simulated or graded round, such as backs.0
              X gets {m}   the impersonated from which the receiver X gets these messages, with the likely ones and
                           the stance where those matter. It stands for all that the rule counts alike.

            This script takes on trust what Rollcall read from the protocol's Java code: the rules as it unfolded them,
            the messages, the changes of state between rounds, and the verdict of each property on a set of states. It
            takes simulated and graded rounds by their tables. It proves nothing about latency.""";

    private final SetGraph graph;
    private final UnfoldedProtocol protocol;
    private final List<String> roundNames;
    private final SmtText text;

    private final Map<Stage, Invariant> invariants = new LinkedHashMap<>();

    private ProofScript(SetSearch search, List<String> roundNames, Consumer<String> lines) {
        this.text = new SmtText(lines);
        this.graph = search.graph();
        this.protocol = graph.protocol();
        this.roundNames = roundNames;
        boolean exact = graph.precision() == SetGraph.Precision.EXACT;
        search.sets().forEach((stage, sets) -> invariants.put(stage, Invariant.of(stage, sets, exact)));
    }

    /** Writes the comments with which a script opens. They start with the lines of a claim. */
    public static void open(List<String> claim, Consumer<String> lines) {
        SmtText text = new SmtText(lines);
        claim.forEach(text::comment);
        text.comment("");
        HOW_TO_READ.lines().forEach(text::comment);
    }

    /** Writes the rest, without keeping it. The search must be covering or exact. */
    public static void write(SetSearch search, List<String> roundNames, Consumer<String> lines) {
        new ProofScript(search, roundNames, lines).write();
    }

    private void write() {
        text.line("").line("(set-option :print-success false)").line("(set-logic QF_LRA)");
        text.line("").comment("The states.");
        states().forEach(state -> text.comment("  s" + state + " = " + protocol.textOf(state)));
        for (Invariant invariant : invariants.values()) {
            text.line("")
                    .comment("Before " + where(invariant) + ", the states that occur "
                            + (invariant.exact() ? "are" : "lie inside") + " one of these sets.");
            invariant.define(text);
        }
        writeStart();
        for (Invariant invariant : invariants.values()) {
            stepsFrom(invariant).forEach((leadership, each) -> {
                text.line("").comment("The step over " + where(invariant) + election(invariant, leadership) + ".");
                new InductionStep(graph, invariant, each).write(text, invariants);
            });
        }
        text.line("").comment("Can any of these cases happen?").query();
    }

    /** All that the script names: those of the invariant, and those to which a toss or a path of a rule leads. */
    private SortedSet<Integer> states() {
        SortedSet<Integer> states = new TreeSet<>();
        for (Invariant invariant : invariants.values()) {
            StateSet tossed =
                    protocol.toss(invariant.place(), invariant.states()).largest();
            UnfoldedRule rule = protocol.round(invariant.place(), tossed).rule();
            states.addAll(invariant.states().union(tossed).toList());
            tossed.stream()
                    .forEach(state ->
                            states.addAll(rule.pathsFrom(state).tailMap(0).keySet()));
        }
        return states;
    }

    private Map<Leadership, List<Step>> stepsFrom(Invariant invariant) {
        Map<Leadership, List<Step>> steps = new LinkedHashMap<>();
        for (StateSet set : invariant.sets()) {
            graph.forEachStep(
                    new Node(invariant.place(), invariant.history(), set),
                    step -> steps.computeIfAbsent(step.leadership(), first -> new ArrayList<>())
                            .add(step));
        }
        return steps;
    }

    private void writeStart() {
        List<Term> met = new ArrayList<>();
        for (List<Integer> inputs : graph.inputs()) {
            Node start = graph.start(inputs);
            Invariant invariant = invariants.get(new Stage(start.place(), start.history()));
            met.add(invariant == null ? Terms.FALSE : invariant.isMet(start.states(), state -> Terms.TRUE));
        }
        text.line("").comment("The start, for each set of inputs.");
        text.beginCase();
        text.require(Term.and(met).not());
    }

    private String where(Invariant invariant) {
        String past = protocol.between().describe(invariant.history());
        return "round " + (invariant.place() + 1) + " (" + roundNames.get(invariant.place()) + ")"
                + (past.isEmpty() ? "" : ", after: " + past);
    }

    private String election(Invariant invariant, Leadership leadership) {
        if (!protocol.locals().round(invariant.place()).elects()) {
            return "";
        }
        if (leadership.winner() == null) {
            return ", with any leader for each processor";
        }
        return ", with a well-behaved leader that sends " + leadership.winner()
                + (leadership.rivals() ? ", or for each processor an impersonated one" : "");
    }
}
