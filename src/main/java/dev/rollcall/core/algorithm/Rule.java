package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Names;

/**
 * The cases of the paper's algorithms, named so that a trace can say which one fired.
 *
 * @deprecated each {@link dev.rollcall.core.protocol.Reaction} has its own name and reason
 */
@Deprecated
public enum Rule {
    MAJORITY_VALUE("a majority sent this value"),
    NO_MAJORITY("no value came from a majority"),
    MAJORITY_PROPOSAL("a majority proposed this value"),
    MOST_PROPOSED("no majority proposed a value, but this one was proposed more often than any other"),
    OWN_INPUT("no value was proposed more often than every other, which leaves the own input"),
    MAJORITY_COMMIT("a majority committed this value"),
    LEADER_VALUE("no majority committed a value, and the leader announced this one"),
    NO_LEADER_VALUE("no majority committed a value and the leader announced none, which leaves the own input"),
    MAJORITY_OF_ORIGINS("more than half of the origins are paired with this value"),
    SMALLEST_VALUE("no value is paired with more than half of the origins, and this one is the smallest"),
    MAJORITY_CANDIDATE("a majority sent this candidate"),
    OWN_CANDIDATE("no candidate came from a majority, which leaves the own one");

    private final String reason;

    Rule(String reason) {
        this.reason = reason;
    }

    /** When the rule fires, as a clause. */
    public String reason() {
        return reason;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
