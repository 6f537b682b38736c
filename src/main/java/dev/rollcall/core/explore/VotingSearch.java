package dev.rollcall.core.explore;

import dev.rollcall.core.model.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Explores commit-adopt and the probabilistic conciliator, breadth first, one no-equivocation round at a time. */
final class VotingSearch {
    private static final int BYTES_PER_ENTRY = 56;

    private final Check check;
    private final Judge judge;
    private final Budget budget;
    private final List<VotingRound> rounds;
    private final List<Menus> menus;

    /** For each round so far, the states after it, each with one from which it is reached. */
    private final List<Map<State, State>> layers = new ArrayList<>();

    VotingSearch(Check check, Judge judge, Budget budget) {
        this.check = check;
        this.judge = judge;
        this.budget = budget;
        this.rounds = VotingRound.of(check, judge);
        Medium medium = Medium.of(check, true, budget);
        this.menus = rounds.stream()
                .map(round -> new Menus(check, round, medium, budget))
                .toList();
    }

    Outcomes run() {
        List<Local> starts = IntStream.range(0, check.values())
                .mapToObj(value -> new Local(value, Message.value(value)))
                .toList();
        Set<State> states = new LinkedHashSet<>();
        for (List<Local> locals : Choices.multisets(starts, check.n())) {
            State state = new State(locals, false);
            budget.spend(check.n());
            budget.keep(state.bytes());
            states.add(state);
        }
        for (int index = 0; index < rounds.size(); index++) {
            states = advance(index, states);
        }
        return new Outcomes(states, state -> execution(rounds.size() - 1, state));
    }

    private Set<State> advance(int index, Set<State> states) {
        Map<State, State> layer = new LinkedHashMap<>();
        layers.add(layer);
        Map<List<Message>, Set<Menus.Menu>> byMessages = new HashMap<>();
        // What a menu leads to depends on the inputs alone, and states with the same inputs come one after another.
        Set<Menus.Menu> served = new HashSet<>();
        List<Integer> inputs = List.of();
        for (State state : states) {
            if (!inputs.equals(state.inputValues())) {
                inputs = state.inputValues();
                served.clear();
            }
            List<Message> messages =
                    state.locals().stream().map(Local::message).sorted().toList();
            Set<Menus.Menu> offered = byMessages.computeIfAbsent(messages, key -> {
                Set<Menus.Menu> found = menus.get(index).after(key);
                budget.keep(state.bytes() + (long) BYTES_PER_ENTRY * found.size());
                return found;
            });
            budget.spend(check.n() + (long) offered.size());
            for (Menus.Menu menu : offered) {
                if (served.add(menu)) {
                    serve(index, state, inputs, menu);
                }
            }
        }
        return layer.keySet();
    }

    private void serve(int index, State before, List<Integer> inputs, Menus.Menu menu) {
        List<List<Local>> options = inputs.stream().map(menu.byInput()::get).toList();
        for (List<Local> locals :
                Choices.upToOrder(options, place -> inputs.get(place).equals(inputs.get(place - 1)))) {
            budget.spend(check.n());
            State state = new State(locals, menu.goodElection());
            if (layers.get(index).putIfAbsent(state, before) == null) {
                judge.examine(
                        findings -> rounds.get(index).checkers().accept(state, findings),
                        property -> execution(index, state));
                budget.keep(state.bytes());
            }
        }
    }

    /** States are sorted by input first, so a processor keeps its place, and its input, from one to the next. */
    private Draft execution(int index, State state) {
        Script script = new Script(check, state.inputValues());
        write(script, index, state);
        return script.draft();
    }

    private void write(Script script, int index, State state) {
        State before = Objects.requireNonNull(layers.get(index).get(state));
        if (index > 0) {
            write(script, index - 1, before);
        }
        menus.get(index).write(script, before, state);
    }
}
