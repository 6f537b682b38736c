package dev.rollcall.core.search;

import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.delivery.Pairs;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The deterministic conciliator among three named processors, with every chain relayed and N of at most 2. */
final class PlainChains {
    /** One processor after a round. */
    private record Inbox(Pairs held, List<Signed> chains) {}

    private final Check check;
    private final int chainRounds;

    PlainChains(Check check) {
        this.check = check;
        this.chainRounds = check.conciliatorRounds();
    }

    Set<List<Local>> outcomes() {
        Set<List<Local>> outcomes = new HashSet<>();
        for (List<Attendance> rounds : Checks.tuples(Checks.setsOfThree(check), chainRounds + 1)) {
            if (meetsAssumption(rounds)) {
                for (List<Integer> inputs : Checks.inputsOfThree(check)) {
                    for (List<Integer> candidates : candidates(rounds.subList(0, chainRounds), inputs)) {
                        outcomes.addAll(vote(rounds.get(chainRounds), inputs, candidates));
                    }
                }
            }
        }
        return outcomes;
    }

    private boolean meetsAssumption(List<Attendance> rounds) {
        return rounds.get(chainRounds - 1).impersonated().size() < chainRounds
                && IntStream.range(1, rounds.size())
                        .allMatch(index ->
                                rounds.get(index).online().equals(rounds.get(0).online())
                                        && rounds.get(index)
                                                .impersonated()
                                                .containsAll(
                                                        rounds.get(index - 1).impersonated()));
    }

    /** Every vector of candidates, for any sets. */
    Set<List<Integer>> candidates(List<Attendance> rounds, List<Integer> inputs) {
        Set<List<Inbox>> states = Set.of(Collections.nCopies(3, new Inbox(Pairs.NONE, List.of())));
        for (int round = 1; round <= rounds.size(); round++) {
            Set<List<Inbox>> next = new HashSet<>();
            for (List<Inbox> state : states) {
                next.addAll(round(round, rounds.get(round - 1), inputs, state, round == rounds.size()));
            }
            states = next;
        }
        return states.stream()
                .map(state -> state.stream()
                        .map(inbox -> Checks.react(
                                        check,
                                        0,
                                        Voter.starting(0),
                                        inbox.held().byValue(),
                                        0)
                                .value())
                        .toList())
                .collect(Collectors.toSet());
    }

    private List<List<Inbox>> round(int round, Attendance sets, List<Integer> inputs, List<Inbox> state, boolean last) {
        List<Signed> broadcasts = new ArrayList<>();
        for (int sender : sets.wellBehaved().toArray()) {
            List<? extends Message> contents = round == 1
                    ? List.of(Message.value(inputs.get(sender - 1)))
                    : state.get(sender - 1).chains();
            contents.forEach(content -> broadcasts.add(new Signed(sender, round, content)));
        }
        List<? extends Message> usable = round == 1
                ? Checks.messages(check, Message::value)
                : state.stream()
                        .flatMap(inbox -> inbox.chains().stream())
                        .distinct()
                        .toList();
        List<Signed> signable = new ArrayList<>();
        for (int signer : sets.impersonated().toArray()) {
            usable.forEach(content -> signable.add(new Signed(signer, round, content)));
        }
        List<Set<Inbox>> inboxes = new ArrayList<>();
        for (Inbox before : state) {
            inboxes.add(Checks.subsets(signable).stream()
                    .map(sent -> receive(round, before, Stream.concat(broadcasts.stream(), sent.stream()), last))
                    .collect(Collectors.toSet()));
        }
        return Checks.product(inboxes);
    }

    private Inbox receive(int round, Inbox before, Stream<Signed> messages, boolean last) {
        List<Signed> chains = messages.filter(message -> Chain.read(message, 1, round) != null)
                .toList();
        Pairs received = Pairs.NONE;
        for (Signed message : chains) {
            Chain chain = Chain.read(message, 1, round);
            received = received.with(ProcessorSet.of(chain.origin()), chain.value());
        }
        return new Inbox(before.held().extract(received, check.extraction()), last ? List.of() : chains);
    }

    private List<List<Local>> vote(Attendance sets, List<Integer> inputs, List<Integer> candidates) {
        Heard.Builder broadcasts = new Heard.Builder();
        for (int sender : sets.wellBehaved().toArray()) {
            broadcasts.add(ProcessorSet.of(sender), Message.value(candidates.get(sender - 1)));
        }
        List<Message> alphabet = new ArrayList<>(Checks.messages(check, Message::value));
        alphabet.add(Message.commit(0));
        List<List<Local>> outputs = new ArrayList<>();
        for (int place = 0; place < 3; place++) {
            outputs.add(new ArrayList<>());
            for (List<Message> sent : Checks.subsets(alphabet)) {
                Heard.Builder heard = new Heard.Builder(broadcasts.build());
                sent.forEach(message -> heard.add(sets.impersonated(), message));
                Voter output = Checks.react(check, 1, Voter.starting(candidates.get(place)), heard.build(), 0);
                outputs.get(place).add(new Local(inputs.get(place), output.message()));
            }
        }
        return Checks.product(outputs);
    }
}
