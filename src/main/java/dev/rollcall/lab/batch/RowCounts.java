package dev.rollcall.lab.batch;

import dev.rollcall.lab.run.Status;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The sums over those rows of a batch that have one status. */
public record RowCounts(
        String batchId,
        Status status,
        long rows,
        long done,
        long total,
        long violations,
        @Nullable Instant finishedAt) {}
