package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;
import java.util.OptionalInt;

/** Definition 1: if all processors have the same input, none decides anything else. */
public final class ConsensusValidity {
    private ConsensusValidity() {}

    /** {@code common} is the input that all had, if they had the same. */
    public static void check(OptionalInt common, List<Group> decisions, Findings findings) {
        if (common.isPresent()) {
            findings.record(Property.CONSENSUS_VALIDITY, Outputs.strayFrom(common.getAsInt(), decisions));
        }
    }
}
