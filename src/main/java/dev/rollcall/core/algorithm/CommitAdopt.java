package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;

/**
 * The rules of Algorithm 3.
 *
 * @deprecated they are in {@link dev.rollcall.core.catalog.CommitAdopt}
 */
@Deprecated
public final class CommitAdopt {
    private CommitAdopt() {}

    /** Step (b): what to broadcast, having heard the inputs. */
    public static Conclusion propose(Heard inputs) {
        return CatalogAdapter.react(Phase.INPUT, 0, inputs, 0);
    }

    /** Step (c): what to output, having heard the proposals. */
    public static Conclusion output(int input, Heard proposals) {
        return CatalogAdapter.react(Phase.PROPOSAL, input, proposals, 0);
    }
}
