package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;

/**
 * The rules of Algorithm 5.
 *
 * @deprecated they are in {@link dev.rollcall.core.catalog.DeterministicConciliator} and {@link Pairs#extract}
 */
@Deprecated
public final class DeterministicConciliator {
    private DeterministicConciliator() {}

    /** The set e_p after a round whose chains carried the pairs {@code received}. */
    public static Pairs extract(Pairs held, Pairs received, Extraction extraction) {
        return held.extract(received, extraction);
    }

    /** What to broadcast in round N + 1. */
    public static Conclusion candidate(Pairs held) {
        return CatalogAdapter.react(Phase.CHAINS, 0, held.byValue(), 0);
    }

    /** What to output, having heard the candidates. */
    public static Conclusion output(int candidate, Heard candidates) {
        return CatalogAdapter.react(Phase.CANDIDATE, candidate, candidates, 0);
    }
}
