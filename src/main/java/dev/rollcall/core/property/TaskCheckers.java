package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;
import java.util.OptionalInt;

/** The checker of each property that a subroutine can promise. */
public final class TaskCheckers {
    private TaskCheckers() {}

    public static boolean covers(Property property) {
        return switch (property) {
            case COMMIT_ADOPT_AGREEMENT,
                    COMMIT_ADOPT_VALIDITY,
                    CONCILIATOR_VALIDITY,
                    GOOD_ELECTION_AGREEMENT,
                    DETERMINISTIC_AGREEMENT -> true;
            default -> false;
        };
    }

    /**
     * Checks one run of a subroutine.
     *
     * @param common the value with which all processors entered, if they had the same
     * @param goodElection whether its latest election was good
     * @param conciliation whether its chains ran under the deterministic-conciliation assumption
     */
    public static void check(
            Property property,
            OptionalInt common,
            List<Group> outputs,
            boolean goodElection,
            boolean conciliation,
            Findings findings) {
        switch (property) {
            case COMMIT_ADOPT_AGREEMENT -> CommitAdoptAgreement.check(outputs, findings);
            case COMMIT_ADOPT_VALIDITY -> CommitAdoptValidity.check(common, outputs, findings);
            case CONCILIATOR_VALIDITY -> ConciliatorValidity.check(common, outputs, findings);
            case GOOD_ELECTION_AGREEMENT -> GoodElectionAgreement.check(goodElection, outputs, findings);
            case DETERMINISTIC_AGREEMENT -> DeterministicAgreement.check(conciliation, outputs, findings);
            default -> throw new IllegalArgumentException(property + " is no property of a subroutine");
        }
    }
}
