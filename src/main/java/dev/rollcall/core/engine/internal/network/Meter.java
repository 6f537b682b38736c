package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.TrialCost;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts what the well-behaved broadcast. Relays of chains are never written out, so they cannot be counted. */
final class Meter {
    /** Up to this many sends are compared in pairs, which allocates nothing. */
    private static final int FEW_SENDS = 8;

    private long broadcasts;
    private long signatures;

    void count(Turn turn) {
        long senders = turn.wellBehaved().size();
        if (turn.step() == Step.CLAIM) {
            add(senders * turn.broadcasts().heardOf().size(), 2);
            countClaimsAboutTheImpersonated(turn);
        } else {
            add(senders, turn.step() == Step.SIGN ? 1 : 0);
        }
    }

    /** A processor makes one claim for each different message that a sender signed for it, however often that came. */
    private void countClaimsAboutTheImpersonated(Turn claiming) {
        List<Send> sends = claiming.previous();
        Map<Message, SubjectList> byMessage = mayRepeat(sends) ? new HashMap<>() : null;
        for (int index = 0; index < sends.size(); index++) {
            Send own = sends.get(index).signedOnOwnLink(claiming.firstRound());
            if (own == null) {
                continue;
            }
            ProcessorSet claimers = claiming.wellBehaved().intersect(own.to());
            if (byMessage == null) {
                addClaims(claimers, own.from(), own.message());
            } else {
                byMessage
                        .computeIfAbsent(own.message(), message -> new SubjectList())
                        .claim(claimers, own.from(), own.message());
            }
        }
        if (byMessage != null) {
            byMessage.forEach((message, subjects) ->
                    subjects.parts.forEach(part -> addClaims(part.claimers, part.senders, message)));
        }
    }

    /** False only if no two of the sends can put the same signed message on one link. */
    private static boolean mayRepeat(List<Send> sends) {
        if (sends.size() > FEW_SENDS) {
            return true;
        }
        for (int later = 1; later < sends.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Send one = sends.get(earlier);
                Send other = sends.get(later);
                if (one.form() != other.form() || one.message().equals(other.message())) {
                    return true;
                }
            }
        }
        return false;
    }

    private void addClaims(ProcessorSet claimers, ProcessorSet about, Message message) {
        int depth = 2;
        for (Message rest = message; rest instanceof Signed signed; rest = signed.content()) {
            depth++;
        }
        add((long) claimers.size() * about.size(), depth);
    }

    private void add(long messages, int signaturesOfEach) {
        broadcasts += messages;
        signatures += messages * signaturesOfEach;
    }

    TrialCost total() {
        return new TrialCost(broadcasts, signatures);
    }
}
