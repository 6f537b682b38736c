package dev.rollcall.core.property;

import dev.rollcall.core.model.ProcessorSet;

/**
 * Theorem 9, repaired: under a growing adversary, all decide in the commit-adopt after a conciliator that starts once
 * participation is stable and whose N exceeds the number ever impersonated.
 */
public final class TerminationBound {
    private TerminationBound() {}

    public static void check(boolean decisionIsDue, ProcessorSet undecided, Findings findings) {
        if (decisionIsDue) {
            findings.record(
                    Property.TERMINATION_BOUND,
                    undecided.isEmpty() ? null : "a decision is due, but processor " + undecided.first() + " has none");
        }
    }
}
