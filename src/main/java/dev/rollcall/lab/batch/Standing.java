package dev.rollcall.lab.batch;

import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Where a batch stands, summed over its rows. */
public record Standing(
        @Schema(
                description = "Queued or running until every row has ended. Then cancelled if any row was, else "
                        + "failed if any row did, else completed.")
        Status status,

        @Schema(description = "How many trials of all rows are in the archive, or how many checks have completed.")
        Progress progress,

        @Schema(description = "How many rows have each status.")
        Counts counts,

        @Schema(
                description =
                        "How many of the stored trials of all rows broke a property, or how many checks found a counterexample.")
        long violations,

        @Schema(description = "When its last row ended, or null.") @Nullable
        Instant finishedAt) {

    @Schema(name = "RowCounts", description = "How many rows of a batch have each status.")
    public record Counts(
            @Schema(description = "Not started.") long queued,
            @Schema(description = "Started, and not ended.") long running,
            @Schema(description = "With a result.") long completed,
            @Schema(description = "With an error.") long failed,
            @Schema(description = "Stopped on request.") long cancelled,

            @Schema(description = "Deleted one by one, and no longer among the rows.")
            long deleted) {

        Status status() {
            if (queued + running > 0) {
                return running + completed + failed == 0 ? Status.QUEUED : Status.RUNNING;
            }
            return cancelled > 0 ? Status.CANCELLED : failed > 0 ? Status.FAILED : Status.COMPLETED;
        }
    }

    /** Of a batch that was submitted with {@code size} rows. */
    public static Standing of(int size, List<RowCounts> tallies) {
        ToLongFunction<ToLongFunction<RowCounts>> sum =
                part -> tallies.stream().mapToLong(part).sum();
        ToLongFunction<Status> rows = status -> sum.applyAsLong(tally -> tally.status() == status ? tally.rows() : 0);
        Counts counts = new Counts(
                rows.applyAsLong(Status.QUEUED),
                rows.applyAsLong(Status.RUNNING),
                rows.applyAsLong(Status.COMPLETED),
                rows.applyAsLong(Status.FAILED),
                rows.applyAsLong(Status.CANCELLED),
                size - sum.applyAsLong(RowCounts::rows));
        Instant last = tallies.stream()
                .map(RowCounts::finishedAt)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new Standing(
                counts.status(),
                new Progress(sum.applyAsLong(RowCounts::done), sum.applyAsLong(RowCounts::total)),
                counts,
                sum.applyAsLong(RowCounts::violations),
                counts.status().ended() ? last : null);
    }
}
