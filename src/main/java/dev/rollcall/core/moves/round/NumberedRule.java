package dev.rollcall.core.moves.round;

import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.State;

/** A round's rule, on states that go by their numbers. */
public interface NumberedRule {
    int react(int state, Inbox inbox);

    /** The next state itself, for an inbox that is only tried out. The search does not come to know that state. */
    State tryOut(int state, Inbox inbox);
}
