package dev.rollcall.core.proof;

import dev.rollcall.core.model.Share;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the search for a protocol's resilience found. It tries the fractions up to 1/2 whose denominator is at most
 * {@value #MOST_DENOMINATOR}.
 *
 * @param largest the greatest under which nothing breaks; null if there is none, or the search met a check without a verdict
 * @param breaksAt the next one; null at 1/2, or if the search met a check without a verdict
 * @param fails whether it is a function of the protocol that fails under {@code breaksAt}, and not a property
 * @param check the check at {@code largest}, or else the one at which the search ended
 */
public record Resilience(
        @Nullable Share largest, @Nullable Share breaksAt, boolean fails, EveryN check, EveryNAnswer answer) {
    public static final int MOST_DENOMINATOR = 1_000;

    /** As {@link EveryN#run}, in place of the check's own {@code below}. */
    public static Resilience of(EveryN check, BooleanSupplier cancelled, IntConsumer progress) {
        return check.blaming(new ResilienceSearch(check, cancelled, progress)::run);
    }
}
