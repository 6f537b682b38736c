package dev.rollcall.core.engine;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sends of a claim round among which each sender has one audience. A receiver then gets all of a sender's claims or
 * none, so the claims are sorted by subject once for the layer, and not once for every receiver.
 */
final class ClaimLayer {
    private final List<Send> audiences = new ArrayList<>();
    private final Map<Message, List<Subjects>> claims = new LinkedHashMap<>();
    private ProcessorSet senders = ProcessorSet.EMPTY;

    private ClaimLayer() {}

    static List<ClaimLayer> of(Round round) {
        List<ClaimLayer> layers = new ArrayList<>();
        ClaimLayer layer = null;
        Send latest = null;
        for (Send send : round.sends()) {
            boolean sameLinks = latest != null
                    && latest.from().equals(send.from())
                    && latest.to().equals(send.to());
            if (layer == null || (!sameLinks && layer.senders.intersects(send.from()))) {
                layer = new ClaimLayer();
                layers.add(layer);
            }
            if (!sameLinks) {
                layer.audiences.add(send);
                layer.senders = layer.senders.union(send.from());
            }
            Send claim = send.claims(round.number());
            if (claim != null) {
                List<Subjects> known = layer.claims.computeIfAbsent(claim.message(), message -> new ArrayList<>());
                Subjects.addClaims(known, claim.from(), claim.about(), claim.message());
            }
            latest = send;
        }
        return layers;
    }

    /** Adds the claims that reach {@code receivers} to what they know, and gives all senders that reach them. */
    ProcessorSet reach(ProcessorSet receivers, List<Subjects> known) {
        ProcessorSet reaching = ProcessorSet.EMPTY;
        for (Send send : audiences) {
            if (send.to().intersects(receivers)) {
                reaching = reaching.union(send.from());
            }
        }
        for (List<Subjects> ofOneMessage : claims.values()) {
            for (Subjects subjects : ofOneMessage) {
                ProcessorSet claimers = subjects.claims().claimers().intersect(reaching);
                if (!claimers.isEmpty()) {
                    Subjects.addClaims(
                            known,
                            claimers,
                            subjects.senders(),
                            subjects.claims().message());
                }
            }
        }
        return reaching;
    }
}
