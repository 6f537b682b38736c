package dev.rollcall.core.property;

import dev.rollcall.core.algorithm.Group;
import java.util.List;

/** Definition 1: if all processors have the same input, none decides anything else. */
public final class ConsensusValidity {
    private ConsensusValidity() {}

    public static void check(List<Group> inputs, List<Group> decisions, Findings findings) {
        if (Outputs.agree(inputs)) {
            findings.record(
                    Property.CONSENSUS_VALIDITY, Outputs.strayFrom(inputs.get(0).input(), decisions));
        }
    }
}
