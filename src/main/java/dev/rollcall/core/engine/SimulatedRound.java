package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.NoEquivocation;
import dev.rollcall.core.algorithm.NoEquivocation.Claims;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.List;

/** Carries the claims of a simulated round to their receivers, who then apply {@link NoEquivocation#deliver}. */
final class SimulatedRound {
    /** Senders about whom a receiver holds the same claims. */
    private record Subjects(ProcessorSet senders, Claims claims) {}

    private SimulatedRound() {}

    /** The claims that the well-behaved of the second round broadcast: one for each signed message that each got. */
    static List<Send> wellBehavedClaims(Turn claiming, ProcessorSet all) {
        Heard signed = claiming.broadcasts();
        List<Send> claims = new ArrayList<>(signed.size() + claiming.previous().size());
        for (int index = 0; index < signed.size(); index++) {
            claims.add(Send.claim(claiming.wellBehaved(), all, signed.senders(index), signed.message(index)));
        }
        for (Send send : claiming.previous()) {
            Send own = send.signedOnOwnLink(claiming.firstRound());
            if (own != null && own.to().intersects(claiming.wellBehaved())) {
                claims.add(Send.claim(claiming.wellBehaved().intersect(own.to()), all, own.from(), own.message()));
            }
        }
        return claims;
    }

    static List<View> deliveries(Round claiming, Network network) {
        List<Subjects> common = new ArrayList<>();
        for (Send claim : wellBehavedClaims(claiming.turn(), network.all())) {
            receive(claim, common);
        }
        List<Send> sends = claiming.sends();
        List<ProcessorSet> kinds = network.receivers(sends);
        List<View> views = new ArrayList<>(kinds.size());
        for (ProcessorSet receivers : kinds) {
            network.stopIfCancelled();
            // Every well-behaved processor has something to claim, since the round before had a well-behaved sender.
            ProcessorSet heardOf = claiming.turn().wellBehaved();
            List<Subjects> known = kinds.size() == 1 ? common : new ArrayList<>(common);
            for (Send send : sends) {
                if (send.to().intersects(receivers)) {
                    heardOf = heardOf.union(send.from());
                    Send claim = send.claims(claiming.number());
                    if (claim != null) {
                        receive(claim, known);
                    }
                }
            }
            Heard.Builder delivered = new Heard.Builder();
            for (Subjects subjects : known) {
                delivered.add(subjects.senders(), NoEquivocation.deliver(subjects.claims(), heardOf.size()));
            }
            views.add(new View(receivers, delivered.build()));
        }
        return views;
    }

    /** Adds a claim to what is {@code known}, splitting the subjects that it is only partly about. */
    private static void receive(Send claim, List<Subjects> known) {
        ProcessorSet unplaced = claim.about();
        for (int index = known.size() - 1; index >= 0 && !unplaced.isEmpty(); index--) {
            Subjects subjects = known.get(index);
            if (subjects.senders().intersects(unplaced)) {
                Claims claims = subjects.claims().and(claim.from(), claim.message());
                known.set(index, new Subjects(subjects.senders().intersect(unplaced), claims));
                if (!unplaced.containsAll(subjects.senders())) {
                    known.add(new Subjects(subjects.senders().minus(unplaced), subjects.claims()));
                }
                unplaced = unplaced.minus(subjects.senders());
            }
        }
        if (!unplaced.isEmpty()) {
            known.add(new Subjects(unplaced, Claims.of(claim.from(), claim.message())));
        }
    }
}
