package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.DeterministicConciliator;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.ConciliatorValidity;
import dev.rollcall.core.property.DeterministicAgreement;
import dev.rollcall.core.property.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explores the deterministic conciliator under its assumption: one online set through round N + 1, a growing F, and
 * fewer than N impersonated in round N. Processors are numbered in the order in which they are first impersonated.
 */
final class ChainSearch {
    private static final int BYTES_PER_EXECUTION = 4_000;

    /** An output, and a view of the last round that leads to it. */
    private record Ending(Message output, Heard heard) {}

    private final Check check;
    private final Judge judge;
    private final Budget budget;
    private final int chainRounds;
    private final List<Message> alphabet;
    private final Medium lastRound;
    private final Map<State, Supplier<Draft>> reached = new LinkedHashMap<>();

    ChainSearch(Check check, Judge judge, Budget budget) {
        this.check = check;
        this.judge = judge;
        this.budget = budget;
        this.chainRounds = Objects.requireNonNull(check.conciliatorRounds());
        this.alphabet = VotingRound.withJunk(check.messages(Message::value), List.of());
        this.lastRound = new PlainMedium(true, budget);
        judge.expect(Property.CONCILIATOR_VALIDITY, Property.DETERMINISTIC_AGREEMENT);
    }

    Outcomes run() {
        List<List<Integer>> values = Collections.nCopies(
                check.n(), IntStream.range(0, check.values()).boxed().toList());
        for (List<Attendance> schedule : schedules()) {
            IntPredicate likePrevious = place -> schedule.stream()
                    .flatMap(sets -> Stream.of(sets.online(), sets.impersonated()))
                    .allMatch(set -> set.contains(place) == set.contains(place + 1));
            for (List<Integer> inputs : Choices.upToOrder(values, likePrevious)) {
                long fresh = budget.scoped(() -> explore(schedule, inputs));
                // These outlive the scope.
                budget.keep(fresh * BYTES_PER_EXECUTION);
            }
        }
        return new Outcomes(
                reached.keySet(),
                state -> Objects.requireNonNull(reached.get(state)).get());
    }

    /** Those with few impersonated come first, so that a counterexample is found among the simplest. */
    private List<List<Attendance>> schedules() {
        List<List<Attendance>> schedules = new ArrayList<>();
        for (int count = 1; count <= check.n(); count++) {
            ProcessorSet online = ProcessorSet.range(1, count);
            List<Attendance> growing = IntStream.rangeClosed(0, check.mostImpersonated(count))
                    .mapToObj(impersonated -> Attendance.of(online, online.lowest(impersonated)))
                    .toList();
            for (List<Attendance> schedule : Choices.multisets(growing, chainRounds + 1)) {
                if (schedule.get(chainRounds - 1).impersonated().size() < chainRounds) {
                    schedules.add(schedule);
                }
            }
        }
        schedules.sort(Comparator.comparingInt(
                schedule -> schedule.get(chainRounds).impersonated().size()));
        return schedules;
    }

    /** Gives how many final states it reached for the first time. */
    private int explore(List<Attendance> schedule, List<Integer> inputs) {
        Attendance last = schedule.get(chainRounds);
        int before = reached.size();
        Set<List<Integer>> seen = new HashSet<>();
        new Relays(check, schedule.subList(0, chainRounds), inputs, budget).explore((plan, open) -> {
            for (List<Integer> candidates : Choices.all(open)) {
                budget.spend(check.n());
                if (seen.add(candidates)) {
                    budget.keep(Medium.BYTES_PER_VIEW);
                    vote(last, inputs, candidates, plan);
                }
            }
        });
        return reached.size() - before;
    }

    /** Round N + 1. */
    private void vote(Attendance sets, List<Integer> inputs, List<Integer> candidates, Plan plan) {
        Heard.Builder broadcasts = new Heard.Builder();
        for (int sender : sets.wellBehaved().toArray()) {
            broadcasts.add(ProcessorSet.of(sender), Message.value(candidates.get(sender - 1)));
        }
        Medium.Move move = lastRound.moves(sets, broadcasts.build(), alphabet).get(0);
        List<Heard> views = move.views();
        Map<Integer, List<Ending>> byCandidate = new HashMap<>();
        List<List<Ending>> options = candidates.stream()
                .map(candidate -> byCandidate.computeIfAbsent(candidate, own -> endings(own, views)))
                .toList();
        for (List<Ending> endings : Choices.all(options)) {
            budget.spend(check.n());
            List<Local> locals = IntStream.range(0, check.n())
                    .mapToObj(place ->
                            new Local(inputs.get(place), endings.get(place).output()))
                    .toList();
            // F only grows, so if it is a minority now, it always was.
            State state = new State(locals, sets.impersonatedAreMinority());
            if (!reached.containsKey(state)) {
                reach(state, () -> {
                    Script script = new Script(check, inputs);
                    plan.write(script, candidates);
                    move.write(script, endings.stream().map(Ending::heard).toList());
                    return script.draft();
                });
            }
        }
    }

    private List<Ending> endings(int candidate, List<Heard> views) {
        budget.spend(views.size());
        Map<Message, Ending> endings = new LinkedHashMap<>();
        for (Heard heard : views) {
            Message output = DeterministicConciliator.output(candidate, heard).message();
            endings.putIfAbsent(output, new Ending(output, heard));
        }
        return List.copyOf(endings.values());
    }

    private void reach(State state, Supplier<Draft> execution) {
        reached.put(state, execution);
        judge.examine(
                findings -> {
                    ConciliatorValidity.check(state.inputs(), state.outputs(), findings);
                    DeterministicAgreement.check(state.mustAgree(), state.outputs(), findings);
                },
                property -> execution.get());
        budget.keep(BYTES_PER_EXECUTION);
    }
}
