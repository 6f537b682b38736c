package dev.rollcall.lab.trace;

import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.ModelSettings;
import dev.rollcall.lab.spec.SpecWriter;
import org.jspecify.annotations.Nullable;

/**
 * What a trace says before its first round.
 *
 * @param experimentId null on the command line
 */
public record TraceHead(@Nullable String experimentId, int n, ModelSettings settings, TrialItem item) {
    public static TraceHead unarchived(ExperimentSpec experiment, int trial, TrialResult result) {
        return new TraceHead(
                null,
                experiment.spec().n(),
                ModelSettings.of(SpecWriter.toJson(experiment)),
                new TrialItem(trial, TrialItem.latency(result), TrialItem.violations(result)));
    }

    String algorithm() {
        return settings.algorithm();
    }
}
