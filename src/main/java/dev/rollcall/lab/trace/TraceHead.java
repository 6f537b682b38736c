package dev.rollcall.lab.trace;

import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.terms.SpecTerms;
import org.jspecify.annotations.Nullable;

/**
 * What a trace says before its first round.
 *
 * @param experimentId null on the command line
 */
public record TraceHead(
        @Nullable String experimentId, int n, SpecTerms settings, TrialItem item, Diagnosis diagnosis) {}
