package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.delivery.NoEquivocation;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.View;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Carries the claims of a simulated round to their receivers, who then apply {@link NoEquivocation#deliver}. */
final class SimulatedRound {
    private SimulatedRound() {}

    static List<View> deliveries(Traffic claiming, Network network) {
        return Views.of(network.receivers(claiming.sends()), deliveredTo(claiming, network), claiming.turn(), network);
    }

    /** Every well-behaved processor is heard of, since the round before had a well-behaved sender to claim for. */
    static IntFunction<Heard> deliveredTo(Traffic claiming, Network network) {
        SubjectList subjects = new SubjectList();
        claiming.turn().passOn(claiming.turn().wellBehaved(), subjects::claim);
        if (claiming.sends().isEmpty()) {
            Heard delivered =
                    delivered(subjects.parts, claiming.turn().wellBehaved().size());
            return receiver -> delivered;
        }
        return new ClaimMatrix(claiming, subjects, network)::deliveredTo;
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
