package dev.rollcall.core.engine;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ProcessorSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows the sets of a trial, to tell when the assumptions of the deterministic algorithms hold. */
final class Stability {
    private @Nullable Attendance latest;
    private ProcessorSet everImpersonated = ProcessorSet.EMPTY;
    private int round;

    // The latest round in which each of these happened, or 0.
    private int participationChanged;
    private int impersonatedShrank;
    private int minorityFailed;

    private int conciliatorStart;
    private int conciliatorRounds;
    private int impersonatedInRoundN;
    private boolean someConciliation;

    void enter(int round, Attendance attendance) {
        this.round = round;
        if (latest != null && !latest.online().equals(attendance.online())) {
            participationChanged = round;
        }
        if (latest != null && !attendance.impersonated().containsAll(latest.impersonated())) {
            impersonatedShrank = round;
        }
        if (!attendance.impersonatedAreMinority()) {
            minorityFailed = round;
        }
        if (round == conciliatorStart + conciliatorRounds - 1) {
            impersonatedInRoundN = attendance.impersonated().size();
        }
        everImpersonated = everImpersonated.union(attendance.impersonated());
        latest = attendance;
    }

    /** A conciliator with this N has started in this round. */
    void beginConciliator(int rounds) {
        conciliatorStart = round;
        conciliatorRounds = rounds;
        impersonatedInRoundN = Objects.requireNonNull(latest).impersonated().size();
    }

    /** Whether the conciliator that ends now ran under Definition 5, with participation constant through N + 1. */
    boolean endConciliator() {
        boolean held = participationChanged <= conciliatorStart
                && impersonatedShrank <= conciliatorStart
                && minorityFailed < conciliatorStart
                && impersonatedInRoundN < conciliatorRounds;
        someConciliation |= held;
        return held;
    }

    /** Whether the rounds so far begin an execution in which the termination bound is the commit-adopt that ends now. */
    boolean decisionIsDue() {
        return participationChanged <= conciliatorStart
                && impersonatedShrank == 0
                && minorityFailed == 0
                && everImpersonated.size() < conciliatorRounds;
    }

    Assumptions assumptions(@Nullable Integer stabilizationRound) {
        return new Assumptions(
                minorityFailed == 0,
                impersonatedShrank == 0,
                participationChanged == 0,
                stabilizationRound,
                everImpersonated.size(),
                someConciliation);
    }
}
