package dev.rollcall.core.property;

import dev.rollcall.core.algorithm.Group;
import java.util.List;

/** Definition 3: if all processors have the same input, all output it. */
public final class ConciliatorValidity {
    private ConciliatorValidity() {}

    public static void check(List<Group> inputs, List<Group> outputs, Findings findings) {
        if (Outputs.agree(inputs)) {
            findings.record(
                    Property.CONCILIATOR_VALIDITY,
                    Outputs.strayFrom(inputs.get(0).input(), outputs));
        }
    }
}
