package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Round;
import java.util.List;
import java.util.stream.Stream;

/** One round of a protocol, as the list of all that the adversary can do in it. */
public interface MoveSpace {
    Alphabet alphabet();

    /**
     * All moves.
     *
     * @param broadcasts what the well-behaved send
     * @param anonymous whether moves that differ only in the order of the impersonated senders may count as one
     */
    Stream<Move> moves(Attendance sets, Heard broadcasts, boolean anonymous);

    /** The moves of a round in which the adversary can send these messages. */
    static MoveSpace of(Scope scope, Round<?> round, List<Message> sendable, Budget budget) {
        Delivery delivery = scope.settings().deliveryOf(round);
        Alphabet alphabet = new Alphabet(sendable, delivery, budget);
        return delivery == Delivery.SIMULATED && scope.model() == Model.IIAB
                ? new SimulatedMoveSpace(scope, alphabet, budget)
                : new TableMoveSpace(scope.n(), alphabet, delivery);
    }
}
