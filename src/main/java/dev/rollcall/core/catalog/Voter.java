package dev.rollcall.core.catalog;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.State;

/**
 * The state of a processor in the paper's algorithms.
 *
 * @param input the value with which it entered the running subroutine, on which the rules fall back
 * @param message what it broadcasts next or, when a subroutine ends, its output
 */
public record Voter(int input, Message message) implements State {
    /** One that enters a subroutine with {@code value}, and so broadcasts it next. */
    public static Voter starting(int value) {
        return new Voter(value, Message.value(value));
    }

    /** A proposal is a vote, and does not yet change what its sender holds. */
    @Override
    public int value() {
        return message.kind().hasValue() && message.kind() != Message.Kind.PROPOSE_COMMIT ? message.value() : input;
    }

    /** This processor as it enters the next subroutine, with the value of its output. */
    public Voter carryingOver() {
        return starting(value());
    }

    /** The reaction in which this processor's next message, or its output, is {@code next}. */
    public Reaction<Voter> concludes(Message next, String rule, String reason) {
        return new Reaction<>(rule, reason, new Voter(input, next));
    }
}
