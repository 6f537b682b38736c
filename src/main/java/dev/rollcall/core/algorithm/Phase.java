package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Names;

/** What the processors broadcast in a round. */
public enum Phase {
    /** Their inputs: the first round of commit-adopt, or a simulated round on its own. */
    INPUT,
    /** {@code propose-commit(v)} or {@code no-commit}: the second round of commit-adopt. */
    PROPOSAL,
    /** {@code commit(v)} or {@code adopt(v)}: the third round of the probabilistic conciliator, with its election. */
    LEADER,
    /** Signed chains: rounds 1 to N of the deterministic conciliator. */
    CHAINS,
    /** Their candidates: round N + 1 of the deterministic conciliator. */
    CANDIDATE;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
