package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Names;
import dev.rollcall.core.program.Situation;
import java.util.List;

/**
 * What the processors broadcast in a round.
 *
 * @deprecated each {@link dev.rollcall.core.protocol.Round} has its own name
 */
@Deprecated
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

    /** The phase with this name. A round of another protocol counts as one of inputs. */
    public static Phase nearest(String name) {
        return Names.constant(Phase.class, name).orElse(INPUT);
    }

    /** The start of this phase's round, with the processors in these groups. */
    public Situation<?> situation(List<Group> groups) {
        return CatalogAdapter.situation(this, groups);
    }
}
