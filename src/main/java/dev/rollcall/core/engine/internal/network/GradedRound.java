package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Carries the relays of a graded round to their receivers. For each sender about which it has a relay, a receiver
 * delivers m if Algorithm 1 gave it m and every relay names m, and otherwise lambda. Its likely messages are those that a
 * majority of those it hears of relayed.
 */
final class GradedRound {
    private GradedRound() {}

    static List<View> deliveries(Traffic relaying, Network network) {
        Turn turn = relaying.turn();
        Traffic claiming = new Traffic(Objects.requireNonNull(turn.before()), turn.previous());
        IntFunction<Heard> simulated = SimulatedRound.deliveredTo(claiming, network);
        ClaimMatrix relays = new ClaimMatrix(relaying, SubjectList.byMessage(turn), network);
        List<Send> sends = new ArrayList<>(claiming.sends());
        sends.addAll(relaying.sends());
        return Views.of(
                network.receivers(sends),
                receiver -> grade(simulated.apply(receiver), relays.relayedTo(receiver)),
                turn,
                network);
    }

    private static Heard grade(Heard simulated, Heard relayed) {
        ProcessorSet contested = relayed.equivocators();
        Heard.Builder builder = new Heard.Builder(relayed.size());
        for (int index = 0; index < relayed.size(); index++) {
            Message message = relayed.message(index);
            builder.add(
                    simulated
                            .sendersOf(message)
                            .intersect(relayed.senders(index))
                            .minus(contested),
                    message);
        }
        Heard delivered = builder.build();
        ProcessorSet failed = relayed.heardOf().minus(delivered.heardOf());
        return (failed.isEmpty() ? delivered : delivered.with(failed, Message.lambda()))
                .withLikely(relayed.through(Lens.LIKELY));
    }
}
