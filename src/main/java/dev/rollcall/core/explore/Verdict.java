package dev.rollcall.core.explore;

import dev.rollcall.core.property.Property;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an exhaustive check found.
 *
 * @param outcomes how many pairs (every processor's input, every processor's output) are reachable; null unless complete
 * @param stoppedBecause which bound ended the check early, as a clause; null if it is complete
 */
public record Verdict(
        @Nullable BigInteger outcomes, @Nullable String stoppedBecause, List<Finding> findings) {
    /**
     * What is known of one property.
     *
     * @param tested in how many of the cases examined its premise held, after the reductions
     */
    public record Finding(
            Property property, long tested, @Nullable Counterexample counterexample) {}

    public Verdict {
        findings = List.copyOf(findings);
    }

    public boolean complete() {
        return stoppedBecause == null;
    }

    /** Whether no execution breaks any of the properties. Never true of an incomplete check. */
    public boolean holds() {
        return complete() && counterexample() == null;
    }

    /** That of the first property that breaks, or null. */
    public @Nullable Counterexample counterexample() {
        return findings.stream()
                .map(Finding::counterexample)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
