package dev.rollcall.core.oracle;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.oracle.PlainRules.Local;
import dev.rollcall.core.oracle.PlainRules.Stage;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Any binary protocol that repeats, as stages for {@link PlainGame}. The adversary gets the same messages in every round,
 * whatever the round lists. A processor's {@code value} is the index of its state.
 */
final class PlainProtocol<S extends State> {
    private final Protocol<S> protocol;
    private final List<Instruction<S>> period;
    private final int leadIn;
    private final Map<String, Message> messages = new TreeMap<>();
    private final List<S> states = new ArrayList<>();

    /** The protocol's program has to start with a round. */
    PlainProtocol(Protocol<S> protocol, List<Message> messages) {
        this.protocol = protocol;
        this.period = Outline.of(protocol).period(1);
        this.leadIn = Outline.of(protocol).leadIn().size();
        messages.forEach(message -> this.messages.put(message.toString(), message));
    }

    List<Local> starts() {
        return List.of(before(0, protocol.start(0), null), before(0, protocol.start(1), null));
    }

    List<Stage> stages() {
        return IntStream.range(0, period.size())
                .filter(index -> period.get(index) instanceof Instruction.Exchange)
                .mapToObj(this::stage)
                .toList();
    }

    private Round<S> roundAt(int index) {
        return ((Instruction.Exchange<S>) period.get(index)).round();
    }

    private Stage stage(int index) {
        Round<S> round = roundAt(index);
        return new Stage(
                round.delivery().steps().size(),
                round.elects(),
                round.toss() == null
                        ? null
                        : (self, coin) ->
                                before(index, round.toss().apply(states.get(self.value()), coin), self.decision()),
                List.copyOf(messages.keySet()),
                (self, heard, leader) -> after(
                        index,
                        round.rule()
                                .react(states.get(self.value()), inbox(heard, leader))
                                .state(),
                        self.decision()));
    }

    private Inbox inbox(Collection<List<String>> links, List<String> fromLeader) {
        Heard.Builder heard = new Heard.Builder();
        Heard.Builder likely = new Heard.Builder();
        int sender = 0;
        int leader = links.size() + 1;
        for (List<String> link : links) {
            sender++;
            leader = link.equals(fromLeader) ? sender : leader;
            for (String text : link) {
                (text.startsWith(PlainGame.LIKELY) ? likely : heard)
                        .add(
                                ProcessorSet.of(sender),
                                messages.getOrDefault(text.replace(PlainGame.LIKELY, ""), Message.lambda()));
            }
        }
        return new Inbox(heard.build().withLikely(likely.build()), leader);
    }

    private Local after(int index, S state, Integer decision) {
        int next = index + 1 < period.size() ? index + 1 : leadIn;
        if (period.get(next) instanceof Instruction.Change<S> change) {
            return after(next, change.next().apply(state), decision);
        }
        if (decision == null && period.get(next) instanceof Instruction.Decide<S> decide) {
            OptionalInt value = decide.decision().value().apply(state);
            return after(next, state, value.isPresent() ? value.getAsInt() : null);
        }
        return period.get(next) instanceof Instruction.Exchange
                ? before(next, state, decision)
                : after(next, state, decision);
    }

    private Local before(int index, S state, Integer decision) {
        if (!states.contains(state)) {
            states.add(state);
        }
        return new Local(states.indexOf(state), roundAt(index).messageOf(state).toString(), decision);
    }
}
