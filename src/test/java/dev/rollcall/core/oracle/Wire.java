package dev.rollcall.core.oracle;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TrialCost;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The rounds of a scripted spec, link by link and message by message, with a list of all that was ever signed. */
final class Wire {
    /** The trial reached maxRounds. */
    static final class OutOfRounds extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Spec spec;
    private final Set<Message> everOnALink = new HashSet<>();
    private final Map<Integer, List<Scripted.Line>> script;
    private int round;
    private long broadcasts;
    private long signatures;

    Wire(Spec spec) {
        this.spec = spec;
        this.script =
                ((Scripted) spec.adversary()).sends().stream().collect(Collectors.groupingBy(Scripted.Line::round));
    }

    int round() {
        return round;
    }

    /** Runs one round. Gives, for each receiver, the messages from each sender that it hears of. */
    Map<Integer, Map<Integer, List<Message>>> exchange(IntFunction<List<Message>> broadcastOf) {
        if (round == spec.maxRounds()) {
            throw new OutOfRounds();
        }
        round++;
        ProcessorSet online = ofThisRound(((Participation.Explicit) spec.participation()).rounds());
        ProcessorSet impersonated = ofThisRound(((Corruption.Explicit) spec.corruption()).rounds());
        Map<Integer, Map<Integer, List<Message>>> inboxes = new TreeMap<>();
        for (int receiver = 1; receiver <= spec.n(); receiver++) {
            inboxes.put(receiver, new TreeMap<>());
        }
        List<Message> sent = new ArrayList<>();
        for (int sender : online.toArray()) {
            if (!impersonated.contains(sender)) {
                List<Message> messages = broadcastOf.apply(sender);
                sent.addAll(messages);
                Set.copyOf(messages).forEach(this::count);
                inboxes.values().forEach(inbox -> put(inbox, sender, messages));
            }
        }
        for (Scripted.Line line : script.getOrDefault(round, List.of())) {
            line.messages().forEach(message -> requireLegal(line.from(), message, impersonated));
            for (int receiver : line.to().toArray()) {
                put(inboxes.get(receiver), line.from(), line.messages());
            }
            sent.addAll(line.to().isEmpty() ? List.of() : line.messages());
        }
        for (Message message : sent) {
            for (Message part = message; part instanceof Signed signed; part = signed.content()) {
                everOnALink.add(signed);
            }
        }
        return inboxes;
    }

    private void count(Message message) {
        broadcasts++;
        for (Message part = message; part instanceof Signed signed; part = signed.content()) {
            signatures++;
        }
    }

    /** What the well-behaved have broadcast. */
    TrialCost cost() {
        return new TrialCost(broadcasts, signatures);
    }

    private static void put(Map<Integer, List<Message>> inbox, int sender, List<Message> messages) {
        for (Message message : messages) {
            inbox.computeIfAbsent(sender, link -> new ArrayList<>()).add(message);
        }
    }

    private void requireLegal(int sender, Message message, ProcessorSet impersonated) {
        if (!impersonated.contains(sender)) {
            throw new ModelViolationException(round, "sender " + sender);
        }
        for (Message part = message; part instanceof Signed signed; part = signed.content()) {
            boolean datable = signed.round() == round
                    || (signed.round() < round && spec.weaken().contains(Weakening.STOLEN_KEYS));
            if (!everOnALink.contains(signed) && !(datable && impersonated.contains(signed.signer()))) {
                throw new ModelViolationException(round, "signature " + signed);
            }
        }
    }

    private ProcessorSet ofThisRound(List<ProcessorSet> rounds) {
        return rounds.get(Math.min(round, rounds.size()) - 1);
    }
}
