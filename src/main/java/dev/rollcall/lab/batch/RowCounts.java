package dev.rollcall.lab.batch;

import dev.rollcall.lab.run.Status;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The sums over those experiments of a batch that have one status. */
public record RowCounts(
        String batchId,
        Status status,
        long experiments,
        long done,
        long trials,
        long violations,
        @Nullable Instant finishedAt) {}
