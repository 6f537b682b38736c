package dev.rollcall.core.program;

import dev.rollcall.core.protocol.Reaction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call of a function of a protocol, which can be made again.
 *
 * @param owner the name of the round, subroutine or property that the function belongs to, or an empty text
 * @param argument the state that it is given, or whatever stands in that place
 * @param round the round of the trial, or 0 outside one
 */
record Call<T>(Role role, String owner, Object argument, int round, Supplier<@Nullable T> function) {
    /** What a function is for. */
    enum Role {
        START("start", "for the input"),
        SEND("the function that sends in the round", "in the state"),
        TOSS("the toss of the round", "in the state"),
        RULE("the rule of the round", "in the state"),
        CHANGE("a change of state", "in the state"),
        OUTPUT("an output", "in the state"),
        DECISION("a decision", "in the state"),
        PROPERTY("the property", "for the states that entered and left,"),
        BOUND("bound", "for");

        private final String function;
        private final String argument;

        Role(String function, String argument) {
            this.function = function;
            this.argument = argument;
        }

        boolean givesState() {
            return this == START || this == TOSS || this == RULE || this == CHANGE;
        }
    }

    /** The part of a result that an execution depends on. The name and reason of a reaction are only for traces. */
    static @Nullable Object essence(@Nullable Object result) {
        return result instanceof Reaction<?> reaction ? reaction.state() : result;
    }

    /** Such as: the rule of the round "vote". */
    String subject() {
        return owner.isEmpty() ? role.function : role.function + " \"" + owner + "\"";
    }

    /** Such as: in round 4, in the state Holder[value=1]. */
    String circumstances() {
        return (round == 0 ? "" : "in round " + round + ", ") + role.argument + " " + Blame.text(argument);
    }
}
