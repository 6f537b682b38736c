package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.TrialCost;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Step;
import java.util.List;

/** Counts what the well-behaved broadcast. Relays of chains are never written out, so they cannot be counted. */
final class Meter implements Turn.Testimony {
    /** Up to this many sends are compared in pairs, which allocates nothing. */
    private static final int FEW_SENDS = 8;

    private long broadcasts;
    private long signatures;

    void count(Turn turn) {
        if (!turn.step().form().passesOn()) {
            add(turn.wellBehaved().size(), turn.step().signs() ? 1 : 0);
        } else if (mayRepeat(turn.signingSends())
                || (turn.step() == Step.RELAY && !turn.previous().isEmpty())) {
            // A processor passes each message of a sender on once, however often that came.
            SubjectList.byMessage(turn)
                    .forEach((message, subjects) ->
                            subjects.parts.forEach(part -> add(part.claimers, part.senders, message)));
        } else {
            turn.passOn(turn.wellBehaved(), this);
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

    @Override
    public void add(ProcessorSet claimers, ProcessorSet about, Message message) {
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
