package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.statistics.PartialResult;
import dev.rollcall.lab.statistics.Result;
import dev.rollcall.lab.statistics.StoppingRule;
import dev.rollcall.lab.statistics.Summary;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.OutcomeStore;
import dev.rollcall.service.trace.NotableTraces;
import dev.rollcall.service.trial.TrialStore;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a time slice adds to its experiment, made ready outside the transaction that stores it. It builds on the trials
 * that were stored when it was made, and is {@linkplain #on made again} if another worker has added some since.
 */
final class Contribution {
    final Experiment before;
    final StoppingRule rule;
    final TimeSlice slice;
    final TrialStore.Packed chunk;
    private final boolean waitsForTraces;
    private final Summary all;
    private final @Nullable Result result;
    private OutcomeStore.@Nullable Stored outcome;
    private byte @Nullable [] traces;

    /**
     * Works out what the experiment comes to with this slice.
     *
     * @param earlier the summary of the trials in the archive, which it takes over
     * @param deferTraces whether the experiment should complete without its traces. One that runs a plug-in never
     *     does, since the plug-in may be gone by the time that the workers are idle
     */
    Contribution(Experiment before, StoppingRule rule, TimeSlice slice, Summary earlier, boolean deferTraces) {
        this.before = before;
        this.rule = rule;
        this.slice = slice;
        this.chunk = new TrialStore.Packed(before.id(), slice.chunk.counts(), slice.chunk.pack());
        this.waitsForTraces = !deferTraces || !before.plugins().isEmpty();
        this.all = earlier;
        all.merge(slice.summary);
        // Only the trials up to a look are ever queued, so having as many is having exactly those.
        this.result = all.trials() == before.trials() && rule.stopsAfter(all) ? rule.result(all) : null;
    }

    boolean buildsOn(Experiment now) {
        return all.trials() == now.done() + slice.chunk.size();
    }

    Contribution on(Summary earlier) {
        return new Contribution(before, rule, slice, earlier, !waitsForTraces);
    }

    /** Packs the notable traces if the experiment waits for nothing else. */
    void packTraces(Simulation simulation, BooleanSupplier abandon) {
        if (result != null && waitsForTraces) {
            try {
                traces = NotableTraces.pack(simulation, NotableTraces.trials(all), abandon);
            } catch (CancellationException abandoned) {
                // They are left to a task of their own.
            }
        }
    }

    byte @Nullable [] traces() {
        return traces;
    }

    /** Whether the stopping rule wants no more trials after these. */
    boolean hasLastTrials() {
        return result != null;
    }

    /** The result, if it completes the experiment. */
    @Nullable
    Result completion() {
        return traces != null || !waitsForTraces ? result : null;
    }

    /** Call it after {@link #packTraces}. It is worked out once. */
    OutcomeStore.Stored outcome() {
        if (outcome == null) {
            Result completion = completion();
            JsonMapper json = JsonMapper.shared();
            outcome = completion == null
                    ? new OutcomeStore.Stored(
                            before.id(),
                            all.toBytes(),
                            null,
                            json.writeValueAsString(PartialResult.of(all, rule.spec())))
                    : new OutcomeStore.Stored(before.id(), all.toBytes(), json.writeValueAsString(completion), null);
        }
        return outcome;
    }
}
