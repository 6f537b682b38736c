package dev.rollcall.core.engine;

import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Violation;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How one trial ended.
 *
 * @param latency the round in which the last of all n processors output; empty if the trial reached {@code maxRounds} first
 * @param outputs the processors that have an output, by lowest member
 * @param conciliators how many conciliators ran to their end
 * @param conciliatorAgreements how many of those gave all processors one value
 * @param assumptions null unless the protocol relays chains
 * @param drewAtRandom whether chance had a part in it. If not, every trial of its spec is this same one
 * @param cost what the well-behaved sent. Null if the protocol relays chains, of which there can be n! in a round
 */
public record TrialResult(
        OptionalInt latency,
        List<Output> outputs,
        Findings findings,
        int conciliators,
        int conciliatorAgreements,
        @Nullable Assumptions assumptions,
        boolean drewAtRandom,
        @Nullable TrialCost cost) {

    /** The latency minus the stabilization round, or 0 if that is negative; empty if either is missing. */
    public OptionalInt latencyAfterStabilization() {
        Integer stable = assumptions == null ? null : assumptions.stabilizationRound();
        if (stable == null || latency.isEmpty()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(Math.max(0, latency.getAsInt() - stable));
    }

    /** The first breach of each property that broke. */
    public List<Violation> violations() {
        return findings.violations();
    }

    /** How often the property's premise held, so that it could have broken. */
    public int timesTested(NamedProperty property) {
        return findings.timesTested(property);
    }

    /** Each of the protocol's own properties that was put to the test, and how often. */
    public Map<OwnProperty, Integer> ownTests() {
        return findings.ownTests();
    }

    /** A hash of every processor's output and its round, and of nothing else. It is the same on every JDK. */
    public long fingerprint() {
        return Fingerprint.of(outputs);
    }
}
