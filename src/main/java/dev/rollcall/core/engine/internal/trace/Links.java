package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.engine.internal.network.SimulatedRound;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Step;
import java.util.ArrayList;
import java.util.List;

/** Writes out, for a trace, what was on the links in a round. */
final class Links {
    private static final int SHOWN_SIGNATURES = 7;

    private Links() {}

    static List<Sent> of(Traffic round, ProcessorSet all) {
        Turn turn = round.turn();
        List<Sent> sent = new ArrayList<>();
        if (turn.step() == Step.CLAIM) {
            SimulatedRound.wellBehavedClaims(
                    turn,
                    (claimers, about, message) ->
                            sent.add(of(Send.claim(claimers, all, about, message), turn.round(), false)));
        } else if (turn.relays()) {
            String relays = "<x," + turn.round() + ",c> for each chain c that x got in round " + (turn.round() - 1);
            sent.add(new Sent(turn.wellBehaved(), all, false, relays, null));
        } else {
            Heard own = turn.broadcasts();
            for (int index = 0; index < own.size(); index++) {
                sent.add(of(turn.say(own.senders(index), all, own.message(index)), turn.round(), false));
            }
        }
        round.sends().forEach(send -> sent.add(of(send, turn.round(), true)));
        return sent;
    }

    private static Sent of(Send send, int round, boolean byAdversary) {
        String sender = send.from().size() == 1 ? send.from().toString() : "x";
        String subject = send.about().size() == 1 ? send.about().toString() : "q";
        String message = text(send.message());
        if (send.form() == Send.Form.CLAIM) {
            message = "<" + subject + "," + (round - 1) + "," + message + ">";
        }
        if (send.form() != Send.Form.AS_IS) {
            message = "<" + sender + "," + round + "," + message + ">";
        }
        return new Sent(
                send.from(), send.to(), byAdversary, message, send.about().isEmpty() ? null : send.about());
    }

    static String text(Message message) {
        return message instanceof Signed signed ? signed.toString(SHOWN_SIGNATURES) : message.toString();
    }
}
