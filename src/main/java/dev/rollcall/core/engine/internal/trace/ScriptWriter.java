package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.schedule.Repeating;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes down every choice of a trial, as a spec that replays it. */
public final class ScriptWriter implements Observer {
    /** A bound on the script's length as compact JSON, estimated from above. */
    private static final long MOST_CHARACTERS = 8L << 20;

    private static final int CHARACTERS_PER_LINE = 56;

    private record Link(int from, ProcessorSet to) {}

    private final Spec spec;
    private final List<Integer> inputs = new ArrayList<>();
    private final List<ProcessorSet> online = new ArrayList<>();
    private final List<ProcessorSet> impersonated = new ArrayList<>();
    private final List<List<Integer>> elections = new ArrayList<>();
    private final List<ProcessorSet> tosses = new ArrayList<>();
    private final List<Scripted.Line> lines = new ArrayList<>();
    private final Set<Message> known = new HashSet<>();
    private long characters;
    private long setBits;

    public ScriptWriter(Spec spec) {
        this.spec = spec;
    }

    @Override
    public void started(Heard values) {
        inputs.addAll(Collections.nCopies(spec.n(), 0));
        for (int index = 0; index < values.size(); index++) {
            Integer input = values.message(index).value();
            spend(values.senders(index).size() * (input.toString().length() + 1L));
            Arrays.stream(values.senders(index).toArray()).forEach(member -> inputs.set(member - 1, input));
        }
    }

    @Override
    public void tossed(ProcessorSet ones) {
        count(ones);
        tosses.add(ones);
    }

    @Override
    public void sent(Traffic round) {
        Attendance attendance = round.turn().attendance();
        count(attendance.online());
        count(attendance.impersonated());
        online.add(attendance.online());
        impersonated.add(attendance.impersonated());
        Map<Link, Set<Message>> links = new LinkedHashMap<>();
        for (Send send : round.sends()) {
            requireKnown(send.message());
            for (int sender : send.from().toArray()) {
                Set<Message> messages = links.computeIfAbsent(new Link(sender, send.to()), link -> {
                    count(link.to());
                    spend(CHARACTERS_PER_LINE);
                    return new LinkedHashSet<>();
                });
                for (Message message : send.messagesOf(sender, round.number())) {
                    requireReadable(message);
                    messages.add(message);
                }
            }
        }
        links.forEach((link, messages) ->
                lines.add(new Scripted.Line(round.number(), link.from(), link.to(), List.copyOf(messages))));
    }

    @Override
    public void elected(Leaders leaders, boolean good) {
        spend(spec.n() * (Integer.toString(spec.n()).length() + 1L));
        elections.add(IntStream.rangeClosed(1, spec.n())
                .map(leaders::leaderOf)
                .boxed()
                .toList());
    }

    /** A protocol's own message is read by making one with its text, which takes a constructor that can. */
    private void requireKnown(Message message) {
        Message inner = message;
        while (inner instanceof Signed signed) {
            inner = signed.content();
        }
        if (inner instanceof Message.Own && known.add(inner) && !spec.outline().reads(inner)) {
            throw new FaultyProtocolException(
                    spec.protocol().name() + ": a script cannot hold the message " + inner + ", since no "
                            + inner.getClass().getName() + " can be made again from that text. List it in its"
                            + " round's forging, or let the text show each component as a number or a word",
                    null);
        }
    }

    private void requireReadable(Message message) {
        String text = message.toString();
        spend(text.length() + 3L);
        if (text.chars().filter(character -> character == '<').count() > Message.MAX_DEPTH) {
            throw tooLarge("it has signatures nested more than " + Message.MAX_DEPTH + " deep");
        }
    }

    private void count(ProcessorSet set) {
        setBits += set.last();
        if (setBits > Spec.MAX_SET_BITS) {
            throw tooLarge("the highest members of its sets add up to more than " + Spec.MAX_SET_BITS);
        }
        spend(set.toString().length() + 3L);
    }

    private void spend(long more) {
        characters += more;
        if (characters > MOST_CHARACTERS) {
            throw tooLarge("it takes more than " + (MOST_CHARACTERS >> 20) + " MiB");
        }
    }

    private static TooLargeException tooLarge(String reason) {
        return new TooLargeException("the script of this trial is too large to post again: " + reason);
    }

    public Spec script() {
        Spec.Builder script = spec.toBuilder()
                .inputs(new Inputs.Explicit(inputs))
                .participation(new Participation.Explicit(Repeating.shortest(online), null))
                .corruption(new Corruption.Explicit(Repeating.shortest(impersonated)))
                .adversary(new Scripted(lines));
        if (spec.outline().tosses()) {
            script.coins(new Coins.Explicit(tosses.isEmpty() ? List.of(ProcessorSet.EMPTY) : tosses));
        }
        if (spec.outline().elects()) {
            // A trial cut short before its first election has no leaders to replay, but the list must not be empty.
            script.leaders(new LeaderOracle.Explicit(
                    elections.isEmpty() ? List.of(Collections.nCopies(spec.n(), 1)) : elections));
        }
        List<Fault> faults = script.build().faults();
        if (!faults.isEmpty()) {
            throw tooLarge(faults.get(0).message());
        }
        return script.build();
    }
}
