package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;

/** Definition 4: after a good election, the probabilistic conciliator gives all processors one value. */
public final class GoodElectionAgreement {
    private GoodElectionAgreement() {}

    public static void check(boolean goodElection, List<Group> outputs, Findings findings) {
        if (goodElection) {
            findings.record(Property.GOOD_ELECTION_AGREEMENT, Outputs.dissentFrom(outputs.get(0), outputs));
        }
    }
}
