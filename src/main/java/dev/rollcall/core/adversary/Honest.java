package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import java.util.ArrayList;
import java.util.List;

/**
 * Sends what the impersonated would have sent themselves. It leaves out their relays of chains, which carry only pairs
 * that everyone has had since the first round.
 */
public record Honest() implements Policy {
    /** It replays nothing, and its sends can take a set of n bits for each value. */
    @Override
    public int memoryRounds() {
        return 1;
    }

    @Override
    public Adversary start(Arena arena) {
        return new Adversary() {
            @Override
            public List<Send> send(Turn turn) {
                return ownMessages(turn, turn.impersonated(), arena.all());
            }

            @Override
            public ProcessorSet showTicket(Turn turn, int contender) {
                return arena.all();
            }
        };
    }

    /**
     * What the algorithm has {@code senders} broadcast in this round, apart from relays of chains. They must all have
     * received the same in the round before.
     */
    static List<Send> ownMessages(Turn turn, ProcessorSet senders, ProcessorSet to) {
        List<Send> sends = new ArrayList<>();
        if (turn.step().form().passesOn()) {
            Heard.Builder received = new Heard.Builder();
            turn.passOn(senders, (witnesses, about, message) -> received.add(about, message));
            Heard signed = received.build();
            for (int index = 0; index < signed.size(); index++) {
                sends.add(turn.vouch(senders, to, signed.senders(index), signed.message(index)));
            }
        } else if (!turn.relays()) {
            for (Group group : turn.groups()) {
                sends.add(turn.say(senders.intersect(group.members()), to, group.message()));
            }
        }
        return sends;
    }
}
