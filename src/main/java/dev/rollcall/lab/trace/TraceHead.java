package dev.rollcall.lab.trace;

import dev.rollcall.lab.run.TrialItem;
import org.jspecify.annotations.Nullable;

/**
 * What a trace says before its first round.
 *
 * @param experimentId null on the command line
 */
public record TraceHead(@Nullable String experimentId, String algorithm, int n, TrialItem item) {}
