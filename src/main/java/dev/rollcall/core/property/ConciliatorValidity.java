package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;
import java.util.OptionalInt;

/** Definition 3: if all processors have the same input, all output it. */
public final class ConciliatorValidity {
    private ConciliatorValidity() {}

    /** {@code common} is the input that all had, if they had the same. */
    public static void check(OptionalInt common, List<Group> outputs, Findings findings) {
        if (common.isPresent()) {
            findings.record(Property.CONCILIATOR_VALIDITY, Outputs.strayFrom(common.getAsInt(), outputs));
        }
    }
}
