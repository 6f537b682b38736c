package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.delivery.NoEquivocation;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Carries the claims of a simulated round to their receivers, who then apply {@link NoEquivocation#deliver}. */
final class SimulatedRound {
    private SimulatedRound() {}

    /** Every well-behaved processor is heard of, since the round before had a well-behaved sender to claim for. */
    static List<View> deliveries(Traffic claiming, Network network) {
        SubjectList subjects = new SubjectList();
        claiming.turn().passOn(claiming.turn().wellBehaved(), subjects::claim);
        if (claiming.sends().isEmpty()) {
            return List.of(new View(
                    network.all(),
                    delivered(subjects.parts, claiming.turn().wellBehaved().size())));
        }
        ClaimMatrix matrix = new ClaimMatrix(claiming, subjects, network);
        List<View> views = new ArrayList<>();
        for (ProcessorSet receivers : network.receivers(claiming.sends())) {
            network.stopIfCancelled();
            views.add(new View(receivers, matrix.deliveredTo(receivers.first())));
        }
        return views;
    }

    private static Heard delivered(List<Subjects> parts, int heardOf) {
        Heard.Builder delivered = new Heard.Builder(parts.size());
        for (int index = 0; index < parts.size(); index++) {
            Subjects part = parts.get(index);
            delivered.add(
                    part.senders,
                    NoEquivocation.deliver(
                            Objects.requireNonNull(part.message), part.unanimous, part.claimers.size(), heardOf));
        }
        return delivered.build();
    }
}
