package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;

/**
 * The rule of Algorithm 4.
 *
 * @deprecated it is in {@link dev.rollcall.core.catalog.ProbabilisticConciliator}
 */
@Deprecated
public final class ProbabilisticConciliator {
    private ProbabilisticConciliator() {}

    /** What to output, having heard the others' commit-adopt outputs. A leader of 0 is nobody. */
    public static Conclusion output(int input, Heard announced, int leader) {
        return CatalogAdapter.react(Phase.LEADER, input, announced, leader == 0 ? -1 : leader);
    }
}
