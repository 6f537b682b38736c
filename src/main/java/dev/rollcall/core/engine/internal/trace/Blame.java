package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.Cause.Effect;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.SetUnion;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.protocol.Reaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sends that are at fault for what a processor has after one round of the protocol. The <em>suspects</em> are
 * the senders from which it has something else than under a silent adversary. One is cleared if the rule gives the same
 * state once that sender's part is undone. The sends at fault are those from, or about, the others.
 */
final class Blame {
    private static final int MOST_CLEARED = 16;

    /** Chains can run for thousands of rounds, and it is the late ones that divide. */
    private static final int ROUNDS_KEPT = 3;

    private final List<Traffic> rounds = new ArrayList<>();
    private final Turn turn;
    private final Heard undisturbed;

    /** Goes on from {@code earlier} if this round passes on the messages of that one. */
    Blame(Traffic round, @Nullable Blame earlier) {
        if (earlier != null) {
            rounds.addAll(earlier.rounds);
            rounds.removeIf(each -> each.sends().isEmpty());
            rounds.subList(0, Math.max(0, rounds.size() + 1 - ROUNDS_KEPT)).clear();
        }
        rounds.add(round);
        turn = round.turn();
        undisturbed = turn.delivery().undisturbed(turn.broadcasts());
    }

    Turn turn() {
        return turn;
    }

    /** Null if these members of the turn's group would be in the same state without the adversary's sends. */
    @Nullable
    Effect forReaction(int group, ProcessorSet members, Heard heard, int leader, Reaction<?> actual) {
        Interference.Change change = Interference.changeOf(turn.situation(), group, undisturbed, leader, actual);
        if (change == null || change.sameState()) {
            return null;
        }
        ProcessorSet suspects = suspects(heard);
        for (int suspect : suspects.size() <= MOST_CLEARED ? suspects.toArray() : new int[0]) {
            ProcessorSet others = suspects.minus(ProcessorSet.of(suspect));
            Heard undone = heard.restrictedTo(others)
                    .union(undisturbed.restrictedTo(undisturbed.heardOf().minus(others)));
            Reaction<?> then = Interference.react(turn.situation(), group, undone, leader);
            suspects = then != null && then.state().equals(actual.state()) ? others : suspects;
        }
        String concludes = (members.size() == 1 ? "concludes " : "conclude ") + change.inShort();
        return effect(
                members, concludes + (turn.relays() ? ", on " + Narration.ofPart(heard, suspects) : ""), suspects);
    }

    /** Null if they have just what the well-behaved sent. */
    @Nullable
    Effect forDeliveries(ProcessorSet members, Heard heard) {
        ProcessorSet suspects = suspects(heard);
        ProcessorSet tampered = suspects.intersect(undisturbed.heardOf());
        suspects = tampered.isEmpty() ? suspects : tampered;
        String has = (members.size() == 1 ? "has " : "have ") + Narration.ofPart(heard, suspects);
        return suspects.isEmpty() ? null : effect(members, has, suspects);
    }

    private Effect effect(ProcessorSet members, String what, ProcessorSet suspects) {
        List<Supplier<String>> named = new ArrayList<>();
        List<Supplier<String>> received = new ArrayList<>();
        for (Traffic round : rounds) {
            boolean last = round.number() == turn.round();
            for (Send send : round.sends()) {
                boolean reaches = send.to().intersects(members);
                Supplier<String> words = () -> last
                        ? Links.inWords(send, round.number(), members.size() == 1 ? "it" : "them")
                        : Links.inWords(send, round.number(), null) + " in round " + round.number();
                if ((reaches || !last) && concerns(send, round.turn(), suspects)) {
                    named.add(words);
                } else if (reaches) {
                    received.add(words);
                }
            }
        }
        // A send about others counts too, since its sender is then among those of whom a majority is needed.
        List<Supplier<String>> sends = named.isEmpty() ? received : named;
        String because = sends.isEmpty()
                ? ""
                : ", because "
                        + Phrases.list(sends.size(), index -> sends.get(index).get());
        return new Effect(
                members,
                turn.round(),
                "In round " + turn.round() + ", " + Narration.who(members) + " " + what + because + ".");
    }

    /** An unsigned message among claims is about nobody, and raises the threshold for all. */
    private static boolean concerns(Send send, Turn turn, ProcessorSet suspects) {
        if (!turn.relays() || send.form().passesOn()) {
            return (turn.relays() ? send.about() : send.from()).intersects(suspects);
        }
        int origin = 0;
        for (Message inner = send.message(); inner instanceof Signed signed; inner = signed.content()) {
            origin = signed.signer();
        }
        return origin == 0 || suspects.contains(origin);
    }

    private ProcessorSet suspects(Heard heard) {
        return differing(heard, undisturbed).union(differing(likely(heard), likely(undisturbed)));
    }

    private static ProcessorSet differing(Heard one, Heard other) {
        SetUnion differing = new SetUnion();
        Heard both = one.union(other);
        for (int index = 0; index < both.size(); index++) {
            Message message = both.message(index);
            differing.add(both.senders(index).minus(one.sendersOf(message).intersect(other.sendersOf(message))));
        }
        return differing.toSet();
    }

    private static Heard likely(Heard heard) {
        return Objects.requireNonNullElse(heard.likely(), Heard.NOTHING);
    }
}
