package dev.rollcall.core.property;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Theorem 1: all deliver the message of each processor that was well-behaved when it signed. */
public final class NoTampering {
    private NoTampering() {}

    public static void check(Heard broadcasts, List<View> deliveries, Findings findings) {
        findings.record(Property.NO_TAMPERING, counterexample(broadcasts, deliveries));
    }

    static @Nullable String counterexample(Heard broadcasts, List<View> deliveries) {
        for (View view : deliveries) {
            for (int index = 0; index < broadcasts.size(); index++) {
                ProcessorSet delivered = view.heard().sendersOf(broadcasts.message(index));
                if (!delivered.containsAll(broadcasts.senders(index))) {
                    return "well-behaved processor "
                            + broadcasts.senders(index).minus(delivered).first() + " sent "
                            + broadcasts.message(index) + ", but processor "
                            + view.receivers().first()
                            + " does not deliver it";
                }
            }
        }
        return null;
    }
}
