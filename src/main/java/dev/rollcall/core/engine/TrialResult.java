package dev.rollcall.core.engine;

import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How one trial ended. */
public final class TrialResult {
    private final OptionalInt latency;
    private final List<Output> outputs;
    private final Findings findings;
    private final int conciliators;
    private final int conciliatorAgreements;
    private final @Nullable Assumptions assumptions;
    private final boolean drewAtRandom;
    private final @Nullable TrialCost cost;

    TrialResult(
            OptionalInt latency,
            List<Output> outputs,
            Findings findings,
            int conciliators,
            int conciliatorAgreements,
            @Nullable Assumptions assumptions,
            boolean drewAtRandom,
            @Nullable TrialCost cost) {
        this.latency = latency;
        this.outputs = outputs;
        this.findings = findings;
        this.conciliators = conciliators;
        this.conciliatorAgreements = conciliatorAgreements;
        this.assumptions = assumptions;
        this.drewAtRandom = drewAtRandom;
        this.cost = cost;
    }

    /** The round in which the last of all n processors output; empty if the trial reached {@code maxRounds} first. */
    public OptionalInt latency() {
        return latency;
    }

    /** The latency minus the stabilization round, or 0 if that is negative; empty if either is missing. */
    public OptionalInt latencyAfterStabilization() {
        Integer stable = assumptions == null ? null : assumptions.stabilizationRound();
        if (stable == null || latency.isEmpty()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(Math.max(0, latency.getAsInt() - stable));
    }

    /** The processors that have an output, by lowest member. */
    public List<Output> outputs() {
        return outputs;
    }

    /** The first breach of each property that broke. */
    public List<Violation> violations() {
        return findings.violations();
    }

    /** How often the property's premise held, so that it could have broken. */
    public int timesTested(Property property) {
        return findings.timesTested(property);
    }

    /** The same for any property, built in or not. */
    public int timesTested(NamedProperty property) {
        return findings.timesTested(property);
    }

    /** Each of the protocol's own properties that was put to the test, and how often. */
    public Map<OwnProperty, Integer> ownTests() {
        return findings.ownTests();
    }

    /** How many conciliators ran to their end. */
    public int conciliators() {
        return conciliators;
    }

    /** How many of those gave all processors one value. */
    public int conciliatorAgreements() {
        return conciliatorAgreements;
    }

    /** Whether chance had a part in it. If not, every trial of its spec is this same one. */
    public boolean drewAtRandom() {
        return drewAtRandom;
    }

    /** Null unless the protocol relays chains. */
    public @Nullable Assumptions assumptions() {
        return assumptions;
    }

    /** What the well-behaved sent. Null if the protocol relays chains, of which there can be n! in a round. */
    public @Nullable TrialCost cost() {
        return cost;
    }

    /** A hash of every processor's output and its round, and of nothing else. It is the same on every JDK. */
    public long fingerprint() {
        return Fingerprint.of(outputs);
    }
}
