package dev.rollcall.core.search;

import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.shrink.Counterexample;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an exhaustive check found.
 *
 * @param outcomes how many pairs (every processor's input, every processor's output) are reachable; null unless the
 *     check is complete and the protocol has a last round
 * @param states how many states there are at the start of a round, up to the order of the processors; null unless the
 *     check is complete and the protocol repeats
 * @param stoppedBecause which bound ended the check early, as a clause; null if it is complete
 */
public record CheckReport(
        @Nullable BigInteger outcomes,
        @Nullable Integer states,
        @Nullable String stoppedBecause,
        List<Finding> findings) {
    /**
     * What is known of one property.
     *
     * @param tested in how many of the cases examined its premise held, after the reductions
     */
    public record Finding(
            Property property, long tested, @Nullable Counterexample counterexample) {}

    public CheckReport {
        findings = List.copyOf(findings);
    }

    static CheckReport of(
            Judge judge, @Nullable BigInteger outcomes, @Nullable Integer states, @Nullable String stoppedBecause) {
        List<Finding> findings = new ArrayList<>();
        judge.tested()
                .forEach((property, count) ->
                        findings.add(new Finding(property, count, judge.counterexample(property))));
        return new CheckReport(outcomes, states, stoppedBecause, findings);
    }

    public boolean complete() {
        return stoppedBecause == null;
    }

    /** Whether no execution that is covered breaks any of the properties. Never true of an incomplete check. */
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
