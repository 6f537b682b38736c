package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.moves.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A move in a simulated round. The adversary is left to choose, for each receiver, how many of the second round's
 * impersonated it hears of, and what they claim.
 */
final class SimulatedMove extends Move {
    private final Attendance first;
    private final Attendance second;

    /** That of sender q at index q - 1. */
    private final List<SenderDeliveries> bySender;

    SimulatedMove(Attendance first, Attendance second, List<SenderDeliveries> bySender) {
        this.first = first;
        this.second = second;
        this.bySender = bySender;
    }

    @Override
    List<List<LinkOptions>> cases() {
        List<List<LinkOptions>> cases = new ArrayList<>();
        for (int heard = 0; heard <= second.impersonated().size(); heard++) {
            List<LinkOptions> senders = new ArrayList<>(bySender.size());
            for (SenderDeliveries sender : bySender) {
                senders.add(sender.options().get(heard));
            }
            if (!cases.contains(senders)) {
                cases.add(senders);
            }
        }
        return cases;
    }

    @Override
    public void write(Script script, List<Heard> heard) {
        int round = script.enter(first);
        script.enter(second);
        for (int sender : first.impersonated().toArray()) {
            List<List<Message>> shown = bySender.get(sender - 1).shown();
            for (int place = 0; place < shown.size(); place++) {
                for (Message message : shown.get(place)) {
                    script.send(round, sender, second.wellBehaved().get(place), new Signed(sender, round, message));
                }
            }
        }
        for (int receiver = 1; receiver <= heard.size(); receiver++) {
            writeClaims(script, round, receiver, heard.get(receiver - 1));
        }
    }

    private void writeClaims(Script script, int round, int receiver, Heard view) {
        int heard = IntStream.rangeClosed(0, second.impersonated().size())
                .filter(count -> IntStream.rangeClosed(1, bySender.size())
                        .allMatch(sender -> claimsFor(sender, count, view) != null))
                .findFirst()
                .orElseThrow();
        for (int place = 0; place < heard; place++) {
            int claimer = second.impersonated().get(place);
            script.send(round + 1, claimer, receiver, Message.junk());
            for (int sender = 1; sender <= bySender.size(); sender++) {
                for (Message message :
                        Objects.requireNonNull(claimsFor(sender, heard, view)).get(place)) {
                    Signed signed = new Signed(sender, round, message);
                    if (first.impersonated().contains(sender)) {
                        // Puts it on a link in time, and one from which nothing is relayed.
                        script.send(round, sender, claimer, signed);
                    }
                    script.send(round + 1, claimer, receiver, new Signed(claimer, round + 1, signed));
                }
            }
        }
    }

    private @Nullable List<List<Message>> claimsFor(int sender, int heard, Heard view) {
        return bySender.get(sender - 1)
                .deliveries()
                .get(heard)
                .get(view.messagesFrom(sender).stream().findFirst());
    }
}
