package dev.rollcall.core.property;

import dev.rollcall.core.model.Names;

/** The built-in properties, which are those of the paper, and that a graded round stays inside its table. */
public enum Property implements NamedProperty {
    CONSENSUS_AGREEMENT,
    CONSENSUS_VALIDITY,
    COMMIT_ADOPT_AGREEMENT,
    COMMIT_ADOPT_VALIDITY,
    CONCILIATOR_VALIDITY,
    GOOD_ELECTION_AGREEMENT,
    DETERMINISTIC_AGREEMENT,
    TERMINATION_BOUND,
    NO_EQUIVOCATION,
    NO_TAMPERING,
    MINORITY_CORRUPTION,
    GRADECAST;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
