package dev.rollcall.core.property;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.util.List;

/** Those who were well-behaved when they signed are a majority of all whom any processor hears of. */
public final class MinorityCorruption {
    private MinorityCorruption() {}

    public static void check(ProcessorSet wellBehaved, List<View> deliveries, Findings findings) {
        ProcessorSet heardOf = ProcessorSet.EMPTY;
        for (View view : deliveries) {
            heardOf = heardOf.union(view.heard().heardOf());
        }
        int good = wellBehaved.intersect(heardOf).size();
        findings.record(
                Property.MINORITY_CORRUPTION,
                Heard.isMajority(good, heardOf.size())
                        ? null
                        : heardOf.size() + " processors are heard of, and only " + good + " of them were well-behaved");
    }
}
