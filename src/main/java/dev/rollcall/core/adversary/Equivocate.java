package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import java.util.List;

/**
 * Votes for one value to half of the processors and for another to the other half, and then claims and relays to each half what
 * it was told. In the no-equivocation model itself, the second half gets lambda.
 */
public record Equivocate() implements Policy {
    @Override
    public Adversary start(Arena arena) {
        return new Adversary() {
            @Override
            public List<Send> send(Turn turn) {
                ProcessorSet from = turn.impersonated();
                if (turn.step().form().passesOn()) {
                    return turn.signingSends().stream()
                            .map(told -> turn.vouch(from, told.to(), told.from(), told.message()))
                            .toList();
                }
                if (turn.relays()) {
                    return List.of();
                }
                ProcessorSet half = half(turn);
                int value = turn.groups().stream().mapToInt(Group::input).min().orElseThrow();
                Message other = turn.step().sendsLambda() ? Message.lambda() : turn.voteFor(turn.rivalOf(value));
                return List.of(
                        turn.say(from, half, turn.voteFor(value)),
                        turn.say(from, arena.all().minus(half), other));
            }

            @Override
            public ProcessorSet showTicket(Turn turn, int contender) {
                return half(turn);
            }

            private ProcessorSet half(Turn turn) {
                return Halves.evenOver(turn.wellBehaved(), arena.all());
            }
        };
    }
}
