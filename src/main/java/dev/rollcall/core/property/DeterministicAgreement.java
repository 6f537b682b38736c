package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;

/** Definition 6: under the deterministic-conciliation assumption, the conciliator gives all processors one value. */
public final class DeterministicAgreement {
    private DeterministicAgreement() {}

    public static void check(boolean assumptionHeld, List<Group> outputs, Findings findings) {
        if (assumptionHeld) {
            findings.record(Property.DETERMINISTIC_AGREEMENT, Outputs.dissentFrom(outputs.get(0), outputs));
        }
    }
}
