package dev.rollcall.service.trial;

import dev.rollcall.lab.run.TrialItem;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose among an experiment's trials. */
record TrialFilter(
        @Parameter(description = "Only trials that reached `maxRounds` first, or only the others.") @Nullable
        Boolean undecided,

        @Parameter(description = "Only trials that broke a property, or only the others.") @Nullable
        Boolean violating) {

    boolean matches(TrialItem item) {
        return matches(item.latency() == null, !item.violations().isEmpty());
    }

    int count(Chunk.Counts chunk) {
        int both = chunk.bothKinds();
        int neither = chunk.trials() - chunk.undecided() - chunk.violating() + both;
        return (matches(true, true) ? both : 0)
                + (matches(true, false) ? chunk.undecided() - both : 0)
                + (matches(false, true) ? chunk.violating() - both : 0)
                + (matches(false, false) ? neither : 0);
    }

    private boolean matches(boolean isUndecided, boolean isViolating) {
        return (undecided == null || undecided == isUndecided) && (violating == null || violating == isViolating);
    }
}
