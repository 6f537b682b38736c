package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.Assumptions;
import dev.rollcall.core.engine.TrialResult;
import org.jspecify.annotations.Nullable;

/** In how many trials each assumption of the deterministic algorithms held, and the wait after stabilization. */
final class AssumptionTally {
    private final Histogram waits = new Histogram();
    private long trials;
    private long minority;
    private long growing;
    private long constantParticipation;
    private long conciliation;
    private long stabilized;
    private int latestStabilization;
    private int mostImpersonated;

    void add(TrialResult result) {
        Assumptions held = result.assumptions();
        if (held == null) {
            return;
        }
        trials++;
        minority += held.minority() ? 1 : 0;
        growing += held.growing() ? 1 : 0;
        constantParticipation += held.constantParticipation() ? 1 : 0;
        conciliation += held.conciliation() ? 1 : 0;
        mostImpersonated = Math.max(mostImpersonated, held.everImpersonated());
        Integer stable = held.stabilizationRound();
        if (stable != null) {
            stabilized++;
            latestStabilization = Math.max(latestStabilization, stable);
            result.latencyAfterStabilization().ifPresent(wait -> waits.add(wait, 1));
        }
    }

    void merge(AssumptionTally other) {
        waits.merge(other.waits);
        trials += other.trials;
        minority += other.minority;
        growing += other.growing;
        constantParticipation += other.constantParticipation;
        conciliation += other.conciliation;
        stabilized += other.stabilized;
        latestStabilization = Math.max(latestStabilization, other.latestStabilization);
        mostImpersonated = Math.max(mostImpersonated, other.mostImpersonated);
    }

    @Nullable
    AssumptionCounts report() {
        if (trials == 0) {
            return null;
        }
        return new AssumptionCounts(
                minority,
                growing,
                constantParticipation,
                conciliation,
                mostImpersonated,
                stabilized == trials ? latestStabilization : null,
                waits.total() == trials ? new AssumptionCounts.Wait(waits.mean(), waits.atRank(1), waits.max()) : null);
    }

    void write(Encoder out) {
        waits.write(out);
        out.numbers(trials, minority, growing, constantParticipation, conciliation);
        out.numbers(stabilized, latestStabilization, mostImpersonated);
    }

    void read(Decoder in) {
        waits.read(in);
        trials = in.number();
        minority = in.number();
        growing = in.number();
        constantParticipation = in.number();
        conciliation = in.number();
        stabilized = in.number();
        latestStabilization = in.numberUpTo(Integer.MAX_VALUE);
        mostImpersonated = in.numberUpTo(Integer.MAX_VALUE);
    }
}
