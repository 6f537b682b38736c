package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Send;
import java.util.List;

/** All that went on the links in one round: the turn tells the part of the well-behaved, the sends the rest. */
public record Traffic(Turn turn, List<Send> sends) {
    public int number() {
        return turn.round();
    }
}
