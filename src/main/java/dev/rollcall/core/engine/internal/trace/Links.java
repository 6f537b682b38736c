package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes out, for a trace, what was on the links in a round. */
final class Links {
    private static final int SHOWN_SIGNATURES = 7;

    private Links() {}

    static List<Sent> of(Traffic round, ProcessorSet all) {
        Turn turn = round.turn();
        List<Sent> sent = new ArrayList<>();
        Send.Form form = turn.step().form();
        if (form.passesOn()) {
            Map<Message, ProcessorSet> relayedByAll = new HashMap<>();
            turn.passOn(turn.wellBehaved(), (witnesses, about, message) -> {
                // A message can be claimed to a processor many times over, and is relayed once.
                ProcessorSet fresh = about.minus(relayedByAll.getOrDefault(message, ProcessorSet.EMPTY));
                if (form == Send.Form.RELAY && witnesses.equals(turn.wellBehaved())) {
                    relayedByAll.merge(message, fresh, ProcessorSet::union);
                }
                if (!fresh.isEmpty()) {
                    sent.add(of(new Send(witnesses, all, form, fresh, message), turn.round(), false));
                }
            });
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
        if (send.form().passesOn()) {
            message = "<" + subject + "," + send.form().signedFor(round) + "," + message + ">";
        }
        if (send.form() != Send.Form.AS_IS) {
            message = "<" + sender + "," + round + "," + message + ">";
        }
        return new Sent(
                send.from(), send.to(), byAdversary, message, send.about().isEmpty() ? null : send.about());
    }

    /** Such as "processor 1 sent 0 to 2-3", or with a word for the receivers "processor 1 sent it 0". */
    static String inWords(Send send, int round, @Nullable String receivers) {
        String message = of(send, round, true).message()
                + (send.about().size() > 1 ? " for each q in " + send.about().abridged(Narration.LONGEST_SET) : "");
        return Narration.who(send.from()) + " sent "
                + (receivers == null ? message + " to " + Narration.who(send.to()) : receivers + " " + message);
    }

    static String text(Message message) {
        return message instanceof Signed signed ? signed.toString(SHOWN_SIGNATURES) : message.toString();
    }
}
