package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;

/** Definition 1: no two processors decide differently. */
public final class ConsensusAgreement {
    private ConsensusAgreement() {}

    /** Checks all decisions so far, of which there is at least one. */
    public static void check(List<Group> decisions, Findings findings) {
        findings.record(Property.CONSENSUS_AGREEMENT, Outputs.dissentFrom(decisions.get(0), decisions));
    }
}
