package dev.rollcall.core.moves.round;

import dev.rollcall.core.protocol.Inbox;

/** A round's rule, on states that go by their numbers. */
@FunctionalInterface
public interface NumberedRule {
    int react(int state, Inbox inbox);
}
