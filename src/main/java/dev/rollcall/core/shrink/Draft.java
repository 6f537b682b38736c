package dev.rollcall.core.shrink;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.schedule.Repeating;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A script in a form that is easy to cut: the sets of every round, and the sends with like lines merged. The
 * execution stops after its last round.
 *
 * @param settings the spec that gives the protocol, the model and the weakenings
 */
record Draft(
        Spec settings,
        List<Integer> inputs,
        List<Attendance> rounds,
        List<Scripted.Line> lines,
        List<List<Integer>> elections,
        List<ProcessorSet> tosses) {

    private record Said(int round, int from, Message message) {}

    private record Link(int round, int from, ProcessorSet to) {}

    /** Drops the sends that the sets rule out, and those that reach nobody. */
    Draft {
        Map<Said, ProcessorSet> receivers = new LinkedHashMap<>();
        for (Scripted.Line line : lines) {
            if (line.round() <= rounds.size()
                    && rounds.get(line.round() - 1).impersonated().contains(line.from())
                    && !line.to().isEmpty()) {
                for (Message message : line.messages()) {
                    receivers.merge(new Said(line.round(), line.from(), message), line.to(), ProcessorSet::union);
                }
            }
        }
        Map<Link, List<Message>> links = new LinkedHashMap<>();
        receivers.forEach(
                (said, to) -> links.computeIfAbsent(new Link(said.round(), said.from(), to), link -> new ArrayList<>())
                        .add(said.message()));
        List<Scripted.Line> merged = new ArrayList<>();
        links.forEach(
                (link, messages) -> merged.add(new Scripted.Line(link.round(), link.from(), link.to(), messages)));
        merged.sort(Comparator.comparingInt(Scripted.Line::round)
                .thenComparingInt(Scripted.Line::from)
                .thenComparingInt(line -> line.to().first()));
        lines = merged;
    }

    /** Reads what {@link Simulation#script} wrote. */
    static Draft of(Spec script) {
        List<ProcessorSet> online = ((Participation.Explicit) script.participation()).rounds();
        List<ProcessorSet> impersonated = ((Corruption.Explicit) script.corruption()).rounds();
        return new Draft(
                script.toBuilder().adversary(new Scripted(List.of())).build(),
                ((Inputs.Explicit) script.inputs()).values(),
                expand(online, impersonated, script.maxRounds()),
                ((Scripted) script.adversary()).sends(),
                script.leaders() instanceof LeaderOracle.Explicit explicit ? explicit.elections() : List.of(),
                script.coins() instanceof Coins.Explicit explicit ? explicit.tosses() : List.of());
    }

    /** The sets of each round, from lists whose last entry repeats. */
    static List<Attendance> expand(List<ProcessorSet> online, List<ProcessorSet> impersonated, int rounds) {
        return IntStream.range(0, rounds)
                .mapToObj(index -> Attendance.of(
                        online.get(Math.min(index, online.size() - 1)),
                        impersonated.get(Math.min(index, impersonated.size() - 1))))
                .toList();
    }

    int n() {
        return inputs.size();
    }

    List<ProcessorSet> online() {
        return Repeating.shortest(rounds.stream().map(Attendance::online).toList());
    }

    List<ProcessorSet> impersonated() {
        return Repeating.shortest(rounds.stream().map(Attendance::impersonated).toList());
    }

    Draft withLines(List<Scripted.Line> others) {
        return new Draft(settings, inputs, rounds, others, elections, tosses);
    }

    Draft withRounds(List<Attendance> others) {
        return new Draft(settings, inputs, others, lines, elections, tosses);
    }

    Draft withInputs(List<Integer> others) {
        return new Draft(settings, others, rounds, lines, elections, tosses);
    }

    Draft withElections(List<List<Integer>> others) {
        return new Draft(settings, inputs, rounds, lines, others, tosses);
    }

    Draft withTosses(List<ProcessorSet> others) {
        return new Draft(settings, inputs, rounds, lines, elections, others);
    }

    Draft withSettings(Spec others) {
        return new Draft(others, inputs, rounds, lines, elections, tosses);
    }

    /** How many of the listed elections are held up to the end of a round. */
    int electionsBy(int round) {
        return countBy(round, Round::elects, elections.size());
    }

    /** How many of the listed tosses are made up to the end of a round. */
    int tossesBy(int round) {
        return countBy(round, exchange -> exchange.toss() != null, tosses.size());
    }

    private int countBy(int round, Predicate<Round<?>> counts, int listed) {
        if (listed == 0) {
            return 0;
        }
        Outline<?> outline = settings.outline();
        int count = 0;
        int elapsed = 0;
        for (int period = 1; elapsed < round && !outline.period(period).isEmpty(); period++) {
            for (Instruction<?> instruction : outline.period(period)) {
                if (instruction instanceof Instruction.Exchange<?> exchange) {
                    // A cut may have left chains of no length, which the engine is yet to refuse.
                    elapsed += Math.max(1, settings.length(exchange.round()));
                    count += elapsed <= round && counts.test(exchange.round()) ? 1 : 0;
                }
            }
        }
        return Math.min(count, listed);
    }

    Spec spec() {
        Spec.Builder spec = settings.toBuilder()
                .n(n())
                .maxRounds(rounds.size())
                .inputs(new Inputs.Explicit(inputs))
                .participation(new Participation.Explicit(online(), null))
                .corruption(new Corruption.Explicit(impersonated()))
                .adversary(new Scripted(lines));
        if (settings.leaders() instanceof LeaderOracle.Explicit) {
            List<List<Integer>> held = elections.subList(0, electionsBy(rounds.size()));
            spec.leaders(new LeaderOracle.Explicit(
                    held.isEmpty() ? List.of(Collections.nCopies(n(), 1)) : Repeating.shortest(held)));
        }
        if (settings.coins() instanceof Coins.Explicit) {
            List<ProcessorSet> made = tosses.subList(0, tossesBy(rounds.size()));
            spec.coins(new Coins.Explicit(made.isEmpty() ? List.of(ProcessorSet.EMPTY) : Repeating.shortest(made)));
        }
        return spec.build();
    }
}
