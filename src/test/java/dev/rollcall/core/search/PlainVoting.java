package dev.rollcall.core.search;

import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Commit-adopt and the probabilistic conciliator among three named processors, with no reduction: every message on
 * every link, kept if the round is legal, and every vector of leaders.
 */
final class PlainVoting {
    /** A state, unsorted. */
    record Reached(List<Local> locals, boolean goodElection) {}

    private final Check check;
    private final boolean plain;

    PlainVoting(Check check) {
        this.check = check;
        this.plain = check.weaken().contains(Weakening.NO_SIMULATION);
    }

    Set<Reached> outcomes() {
        Set<Reached> states = new HashSet<>();
        for (List<Integer> inputs : Checks.inputsOfThree(check)) {
            states.add(new Reached(
                    inputs.stream()
                            .map(input -> new Local(input, Message.value(input)))
                            .toList(),
                    false));
        }
        List<Message.Kind> phases = List.of(Message.Kind.VALUE, Message.Kind.PROPOSE_COMMIT, Message.Kind.COMMIT);
        @SuppressWarnings("unchecked")
        List<Round<Voter>> rounds =
                Outline.of((Protocol<Voter>) check.protocol()).rounds();
        for (int place = 0; place < rounds.size(); place++) {
            states = round(states, phases.get(place), rounds.get(place).rule());
        }
        return states;
    }

    private Set<Reached> round(Set<Reached> states, Message.Kind phase, Round.Rule<Voter> rule) {
        boolean elects = phase == Message.Kind.COMMIT;
        List<List<Integer>> elections = elects ? Checks.tuples(List.of(1, 2, 3), 3) : List.of(List.of(0, 0, 0));
        List<List<List<Message>>> behaviours = behaviours(phase);
        Set<Reached> next = new HashSet<>();
        for (Attendance sets : Checks.setsOfThree(check)) {
            int[] impersonated = sets.impersonated().toArray();
            List<List<List<List<Message>>>> moves = Checks.tuples(behaviours, impersonated.length);
            for (Reached state : states) {
                Heard broadcasts = Heard.NOTHING;
                for (int sender : sets.wellBehaved().toArray()) {
                    broadcasts = broadcasts.with(
                            ProcessorSet.of(sender),
                            state.locals().get(sender - 1).message());
                }
                for (List<List<List<Message>>> move : moves) {
                    List<Heard> heard = new ArrayList<>();
                    for (int receiver = 0; receiver < 3; receiver++) {
                        Heard.Builder view = new Heard.Builder(broadcasts);
                        for (int place = 0; place < impersonated.length; place++) {
                            for (Message message : move.get(place).get(receiver)) {
                                view.add(ProcessorSet.of(impersonated[place]), message);
                            }
                        }
                        heard.add(view.build());
                    }
                    for (List<Integer> leaders : elections) {
                        next.add(react(state, sets, heard, leaders, rule));
                    }
                }
            }
        }
        return next;
    }

    private static Reached react(
            Reached state, Attendance sets, List<Heard> heard, List<Integer> leaders, Round.Rule<Voter> rule) {
        List<Local> locals = new ArrayList<>(3);
        for (int place = 0; place < 3; place++) {
            int input = state.locals().get(place).input();
            locals.add(new Local(
                    input,
                    rule.react(
                                    new Voter(input, state.locals().get(place).message()),
                                    new Inbox(heard.get(place), leaders.get(place)))
                            .state()
                            .message()));
        }
        int leader = leaders.get(0);
        return new Reached(
                locals,
                leader == leaders.get(1)
                        && leader == leaders.get(2)
                        && sets.wellBehaved().contains(leader));
    }

    /** All that one impersonated processor can put on its three links. */
    private List<List<List<Message>>> behaviours(Message.Kind phase) {
        List<Message> messages = new ArrayList<>();
        // Where the moves multiply, one message of another phase has to stand for the rest.
        boolean everyKind = !plain && !check.weaken().contains(Weakening.NO_MAJORITY);
        for (Message.Kind kind : Message.Kind.values()) {
            if (kind.hasValue() && (everyKind || kind == phase)) {
                messages.addAll(Checks.messages(check, value -> new Message.Plain(kind, value)));
            }
        }
        messages.addAll(List.of(Message.noCommit(), everyKind ? Message.junk() : Message.adopt(0)));
        if (plain) {
            return Checks.tuples(Checks.subsets(messages), 3);
        }
        List<List<Message>> link = new ArrayList<>(List.of(List.of(), List.of(Message.lambda())));
        messages.forEach(message -> link.add(List.of(message)));
        return Checks.tuples(link, 3).stream().filter(PlainVoting::isLegal).toList();
    }

    /** The definition of the no-equivocation model. */
    private static boolean isLegal(List<List<Message>> links) {
        List<Message> lambda = List.of(Message.lambda());
        return links.stream()
                .filter(link -> !link.isEmpty() && !link.equals(lambda))
                .allMatch(message -> links.stream().allMatch(link -> link.equals(message) || link.equals(lambda)));
    }
}
