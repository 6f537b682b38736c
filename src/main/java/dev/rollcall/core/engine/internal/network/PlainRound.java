package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import dev.rollcall.core.property.NoEquivocationProperty;
import java.util.List;

/** A round whose messages count as they arrive: an unsigned IIAB round, or one of the no-equivocation model itself. */
final class PlainRound {
    private PlainRound() {}

    static List<View> deliveries(Traffic round, Network network) {
        List<View> views =
                Views.of(network.receivers(round.sends()), receiver -> heardBy(receiver, round), round.turn(), network);
        String equivocation = round.turn().step().sendsLambda() ? NoEquivocationProperty.counterexample(views) : null;
        if (equivocation != null) {
            throw new ModelViolationException(
                    round.number(),
                    "the no-equivocation model allows one message per sender, and lambda for all who " + "miss it: "
                            + equivocation);
        }
        return views;
    }

    private static Heard heardBy(int receiver, Traffic round) {
        Heard.Builder heard = new Heard.Builder(round.turn().broadcasts());
        for (Send send : round.sends()) {
            if (send.to().contains(receiver)) {
                heard.add(send.from(), send.message());
            }
        }
        return heard.build();
    }
}
