package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.SetUnion;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Enforces what an adversary may send. It may use a signed message, alone or nested, only if a member of this round's
 * F signs it for this round, or if it was on a link in an earlier round.
 *
 * <p>The well-behaved put up to n! messages on the links, so theirs are not listed. Whether one was on a link is worked
 * out from the round in question when the adversary asks to use it.
 */
final class SendRules {
    private final ProcessorSet all;
    private final boolean stolenKeys;

    /** The latest rounds, as a ring. */
    private final @Nullable Traffic[] history;

    /** Every signed message that the adversary spelt out in an earlier round, alone or nested. */
    private final Set<Signed> speltOut = new HashSet<>();

    /** What the impersonated signed on their own links in the first round, once a claim or relay of this round has asked. */
    private @Nullable Heard signedBefore;

    SendRules(ProcessorSet all, int memoryRounds, boolean stolenKeys) {
        this.all = all;
        this.stolenKeys = stolenKeys;
        this.history = new Traffic[Integer.highestOneBit(2 * Math.max(memoryRounds, 2) - 1)];
    }

    /** Checks the sends of a round and records those that reach a link. */
    Traffic admit(Turn turn, List<Send> sends) {
        signedBefore = null;
        boolean someAreEmpty = false;
        for (int index = 0; index < sends.size(); index++) {
            Send send = sends.get(index);
            check(turn, send);
            someAreEmpty |= send.isEmpty();
        }
        // Later rounds read these sends again, and by then the adversary may have changed its list.
        Traffic round = new Traffic(turn, someAreEmpty ? withoutEmpty(sends) : List.copyOf(sends));
        for (int index = 0; index < round.sends().size(); index++) {
            Message message = round.sends().get(index).message();
            while (message instanceof Signed signed && speltOut.add(signed)) {
                message = signed.content();
            }
        }
        history[turn.round() & (history.length - 1)] = round;
        return round;
    }

    private static List<Send> withoutEmpty(List<Send> sends) {
        List<Send> kept = new ArrayList<>(sends);
        kept.removeIf(Send::isEmpty);
        return kept;
    }

    private void check(Turn turn, Send send) {
        if (!turn.impersonated().containsAll(send.from())) {
            int sender = send.from().minus(turn.impersonated()).first();
            throw refusal(turn, "processor " + sender + " is not impersonated, so the adversary cannot send for it");
        }
        if (!all.containsAll(send.to())) {
            throw refusal(turn, "there is no processor " + send.to().last() + " to send to");
        }
        if (send.message().kind() == Message.Kind.LAMBDA && !turn.step().sendsLambda()) {
            throw refusal(turn, "lambda can be sent in the no-equivocation model only");
        }
        if (send.form().passesOn()) {
            checkClaims(turn, send);
        } else if (send.form() == Send.Form.SIGNED && turn.step().form() == Send.Form.AS_IS) {
            throw refusal(turn, "in a round of unsigned messages, a signed one has to be spelt out");
        }
        checkSignatures(turn, send.message());
    }

    private void checkClaims(Turn turn, Send claim) {
        if (turn.step().form() != claim.form()) {
            throw refusal(
                    turn,
                    claim.form() == Send.Form.CLAIM
                            ? "outside a round of claims, a claim has to be spelt out"
                            : "outside a round of relays, a relay has to be spelt out");
        }
        ProcessorSet doubtful = claim.about().minus(turn.broadcasts().sendersOf(claim.message()));
        if (!doubtful.isEmpty()) {
            doubtful = doubtful.minus(signedBefore(turn).sendersOf(claim.message()));
        }
        if (stolenKeys) {
            doubtful = doubtful.minus(turn.impersonated());
        }
        for (int subject = doubtful.first(); subject != 0; subject = doubtful.after(subject)) {
            checkSignatures(turn, new Signed(subject, turn.firstRound(), claim.message()));
        }
    }

    private Heard signedBefore(Turn turn) {
        if (signedBefore == null) {
            Heard.Builder signed = new Heard.Builder();
            for (Send earlier : turn.signingSends()) {
                if (earlier.form() == Send.Form.SIGNED) {
                    signed.add(earlier.from(), earlier.message());
                }
            }
            for (Send earlier : turn.previous()) {
                if (stolenKeys && earlier.form() == Send.Form.CLAIM) {
                    signed.add(earlier.about(), earlier.message());
                }
            }
            signedBefore = signed.build();
        }
        return signedBefore;
    }

    private void checkSignatures(Turn turn, Message message) {
        for (Message rest = message; rest instanceof Signed signed; rest = signed.content()) {
            if (signed.round() < turn.round() && wasOnALink(signed)) {
                return;
            }
            String text = null;
            if (signed.round() > turn.round()) {
                text = " is signed for a later round";
            } else if (signed.round() < turn.round()
                    && !(stolenKeys && turn.impersonated().contains(signed.signer()))) {
                text = " was on no link in an earlier round, and a signature cannot be backdated";
            } else if (!turn.impersonated().contains(signed.signer())) {
                text = " is signed for this round by a processor that is not impersonated";
            }
            if (text != null) {
                throw refusal(turn, signed.toString(4) + text);
            }
        }
    }

    private boolean wasOnALink(Signed signed) {
        if (speltOut.contains(signed) || wellBehavedBroadcast(signed) || adversarySent(signed, 0)) {
            return true;
        }
        // With stolen keys a signature can first appear late, inside a claim or a relay.
        return stolenKeys && (wasPassedOn(signed, signed.round() + 1) || wasPassedOn(signed, signed.round() + 2));
    }

    private boolean wasPassedOn(Signed signed, int number) {
        Traffic round = recorded(number);
        return round != null
                && round.sends().stream()
                        .anyMatch(send -> send.form().signedFor(number) == signed.round()
                                && send.about().contains(signed.signer())
                                && send.message().equals(signed.content()));
    }

    /** Whether the algorithm had the signer of {@code outermost} broadcast it, and it was well-behaved then. */
    private boolean wellBehavedBroadcast(Signed outermost) {
        Signed signed = outermost;
        for (int depth = 0; ; depth++) {
            Traffic round = recorded(signed.round());
            if (round == null || !round.turn().wellBehaved().contains(signed.signer())) {
                return false;
            }
            Turn turn = round.turn();
            if (!turn.relays()) {
                return turn.step().signs()
                        && turn.broadcasts().sendersOf(signed.content()).contains(signed.signer());
            }
            if (turn.step().form().passesOn()) {
                return passesOn(turn, signed);
            }
            if (!(signed.content() instanceof Signed received)
                    || received.round() != signed.round() - 1
                    || (depth == 0 && Chain.read(received, turn.firstRound(), received.round()) == null)) {
                return false;
            }
            // A chain is relayed from any link.
            if (adversarySent(received, signed.signer())) {
                return true;
            }
            signed = received;
        }
    }

    /** Whether the algorithm has the signer make this claim or relay. */
    private static boolean passesOn(Turn turn, Signed signed) {
        if (!(signed.content() instanceof Signed inner) || inner.round() != turn.firstRound()) {
            return false;
        }
        SetUnion subjects = new SetUnion();
        turn.passOn(ProcessorSet.of(signed.signer()), (witness, about, message) -> {
            if (message.equals(inner.content())) {
                subjects.add(about);
            }
        });
        return subjects.toSet().contains(inner.signer());
    }

    /** Whether the adversary sent this, on its own, in the round signed for. A receiver of 0 stands for any. */
    private boolean adversarySent(Signed signed, int to) {
        Traffic round = recorded(signed.round());
        for (Send send : round == null ? List.<Send>of() : round.sends()) {
            if ((to == 0 || send.to().contains(to)) && send.carries(signed, signed.round())) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Traffic recorded(int number) {
        Traffic round = history[number & (history.length - 1)];
        return round != null && round.number() == number ? round : null;
    }

    private static ModelViolationException refusal(Turn turn, String rule) {
        return new ModelViolationException(turn.round(), rule);
    }
}
