package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.schedule.Draw;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the adversary sees before it chooses its messages for a round. In a round that only passes messages on (claims,
 * or chains after their first round), {@code groups} and {@code broadcasts} are those of the round that signed them.
 *
 * @param situation the protocol's round, and the state of each group
 * @param groups every processor, with the message that it would broadcast
 * @param broadcasts the messages of the well-behaved, without their signatures
 * @param previous the adversary's own sends of the round before
 * @param firstRound the round in which this simulated round, or this run of chains, started
 * @param lastRound the round in which it ends
 * @param draw what chance made of the election, in a round that has one
 */
public record Turn(
        int round,
        Step step,
        Situation<?> situation,
        Attendance attendance,
        List<Group> groups,
        Heard broadcasts,
        List<Send> previous,
        int firstRound,
        int lastRound,
        @Nullable Draw draw) {

    public ProcessorSet impersonated() {
        return attendance.impersonated();
    }

    public ProcessorSet wellBehaved() {
        return attendance.wellBehaved();
    }

    /** Whether the well-behaved pass on the messages of the round before, instead of sending their own. */
    public boolean relays() {
        return round > firstRound;
    }

    /** {@code message} as a well-behaved sender would write its own in this round: signed, or as it is. */
    public Send say(ProcessorSet from, ProcessorSet to, Message message) {
        boolean unsigned = step == Step.PLAIN || step == Step.NATIVE;
        return unsigned ? Send.asIs(from, to, message) : Send.signed(from, to, message);
    }

    /** The message that counts most for {@code value} in this round. */
    public Message voteFor(int value) {
        return situation.round().voteFor(value);
    }

    /** Another value than {@code value}: one that some processor holds, if there is one. */
    public int rivalOf(int value) {
        for (Group group : groups) {
            if (group.input() != value) {
                return group.input();
            }
        }
        return value == 0 ? 1 : 0;
    }
}
