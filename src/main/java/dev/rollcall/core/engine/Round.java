package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Send;
import java.util.List;

/** All that went on the links in one round: the turn tells the part of the well-behaved, the sends the rest. */
record Round(Turn turn, List<Send> sends) {
    int number() {
        return turn.round();
    }
}
