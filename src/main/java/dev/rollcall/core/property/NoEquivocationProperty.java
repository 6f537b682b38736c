package dev.rollcall.core.property;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Theorem 1: if one processor delivers m for q, all deliver m or lambda for q. */
public final class NoEquivocationProperty {
    private NoEquivocationProperty() {}

    public static void check(List<View> deliveries, Findings findings) {
        findings.record(Property.NO_EQUIVOCATION, counterexample(deliveries));
    }

    /** What shows that these deliveries break the property; null if they keep it. */
    public static @Nullable String counterexample(List<View> deliveries) {
        for (View view : deliveries) {
            int sender = twoFaced(view.heard());
            if (sender != 0) {
                return "processor " + view.receivers().first() + " gets two different things from " + sender;
            }
        }
        return deliveries.size() == 1 ? null : acrossReceivers(deliveries);
    }

    private static int twoFaced(Heard heard) {
        int messages = 0;
        for (int index = 0; index < heard.size(); index++) {
            messages += heard.senders(index).size();
        }
        ProcessorSet seen = ProcessorSet.EMPTY;
        for (int index = 0; messages > heard.heardOf().size() && index < heard.size(); index++) {
            if (seen.intersects(heard.senders(index))) {
                return seen.intersect(heard.senders(index)).first();
            }
            seen = seen.union(heard.senders(index));
        }
        return 0;
    }

    private static @Nullable String acrossReceivers(List<View> deliveries) {
        Heard.Builder all = new Heard.Builder();
        for (View view : deliveries) {
            for (int index = 0; index < view.heard().size(); index++) {
                if (view.heard().message(index).kind() != Message.Kind.LAMBDA) {
                    all.add(view.heard().senders(index), view.heard().message(index));
                }
            }
        }
        Heard delivered = all.build();
        for (View view : deliveries) {
            ProcessorSet lambda = view.heard().sendersOf(Message.lambda());
            for (int index = 0; index < delivered.size(); index++) {
                Message message = delivered.message(index);
                ProcessorSet due = delivered.senders(index).minus(lambda);
                if (!view.heard().sendersOf(message).containsAll(due)) {
                    int sender = due.minus(view.heard().sendersOf(message)).first();
                    return "someone gets " + message + " from " + sender + ", but processor "
                            + view.receivers().first() + " gets neither that nor lambda";
                }
            }
        }
        return null;
    }
}
