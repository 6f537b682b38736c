package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.NoEquivocation;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.List;

/** Carries the claims of a simulated round to their receivers, who then apply {@link NoEquivocation#deliver}. */
final class SimulatedRound {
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
            Subjects.addClaims(common, claim.from(), claim.about(), claim.message());
        }
        List<ClaimLayer> layers = ClaimLayer.of(claiming);
        List<ProcessorSet> kinds = network.receivers(claiming.sends());
        List<View> views = new ArrayList<>(kinds.size());
        for (ProcessorSet receivers : kinds) {
            network.stopIfCancelled();
            // Every well-behaved processor has something to claim, since the round before had a well-behaved sender.
            ProcessorSet heardOf = claiming.turn().wellBehaved();
            List<Subjects> known = kinds.size() == 1 ? common : new ArrayList<>(common);
            for (ClaimLayer layer : layers) {
                heardOf = heardOf.union(layer.reach(receivers, known));
            }
            Heard.Builder delivered = new Heard.Builder();
            for (Subjects subjects : known) {
                delivered.add(subjects.senders(), NoEquivocation.deliver(subjects.claims(), heardOf.size()));
            }
            views.add(new View(receivers, delivered.build()));
        }
        return views;
    }
}
