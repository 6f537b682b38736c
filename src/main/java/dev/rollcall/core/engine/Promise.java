package dev.rollcall.core.engine;

import dev.rollcall.core.protocol.Bound;
import org.jspecify.annotations.Nullable;

/**
 * What the paper promises about the latency of a spec.
 *
 * @deprecated use {@link Spec#bound}
 */
@Deprecated
public record Promise(@Nullable Double bound, @Nullable Law law, String reason) {
    /** The latency is k periods with probability p(1-p)^(k-1). */
    public record Law(int period, double probability) {}

    public static Promise of(Spec spec) {
        Bound bound = spec.bound();
        Bound.Law law = bound.law();
        return new Promise(
                bound.rounds(), law == null ? null : new Law(law.period(), law.probability()), bound.reason());
    }
}
