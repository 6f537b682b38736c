package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.schedule.Draw;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the adversary sees before it chooses its messages for a round. In a round that only passes messages on (claims, relays,
 * or chains after their first round), {@code groups} and {@code broadcasts} are those of the round that signed them.
 *
 * @param delivery the one in force, after the model and any weakening
 * @param situation the protocol's round, and the state of each group
 * @param groups every processor, with the message that it would broadcast
 * @param broadcasts the messages of the well-behaved, without their signatures
 * @param previous the adversary's own sends of the round before
 * @param firstRound the round in which this round of the protocol started
 * @param lastRound the round in which it ends
 * @param draw what chance made of the election, in a round that has one
 * @param before in a round of claims or of relays, the turn before it
 */
public record Turn(
        int round,
        Step step,
        Delivery delivery,
        Situation<?> situation,
        Attendance attendance,
        List<Group> groups,
        Heard broadcasts,
        List<Send> previous,
        int firstRound,
        int lastRound,
        @Nullable Draw draw,
        @Nullable Turn before) {

    /** Takes the word of each of some processors that each of some others signed a message. */
    @FunctionalInterface
    public interface Testimony {
        void add(ProcessorSet witnesses, ProcessorSet about, Message message);
    }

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
        return step.form() == Send.Form.AS_IS ? Send.asIs(from, to, message) : Send.signed(from, to, message);
    }

    /**
     * In a round of claims or of relays, all that these processors pass on if they follow the algorithm: what was signed
     * for them, or claimed to them. The same word may be given more than once.
     */
    public void passOn(ProcessorSet by, Testimony testimony) {
        boolean claims = step == Step.CLAIM;
        if (claims) {
            for (int index = 0; index < broadcasts.size(); index++) {
                testimony.add(by, broadcasts.senders(index), broadcasts.message(index));
            }
        } else {
            Turn claiming = Objects.requireNonNull(before);
            claiming.passOn(claiming.wellBehaved(), (claimers, about, message) -> testimony.add(by, about, message));
        }
        for (int index = 0; index < previous.size(); index++) {
            Send send = previous.get(index);
            Send got = claims ? send.signedOnOwnLink(round - 1) : send.passedOn(Step.CLAIM, round - 1);
            if (got != null && got.to().intersects(by)) {
                testimony.add(by.intersect(got.to()), claims ? got.from() : got.about(), got.message());
            }
        }
    }

    /** In a round of claims or of relays, the adversary's sends of the round in which the messages were signed. */
    public List<Send> signingSends() {
        return step == Step.RELAY ? Objects.requireNonNull(before).previous : previous;
    }

    /** In such a round, the claim or the relay that each of {@code about} signed a message. */
    public Send vouch(ProcessorSet from, ProcessorSet to, ProcessorSet about, Message message) {
        return new Send(from, to, step.form(), about, message);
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
