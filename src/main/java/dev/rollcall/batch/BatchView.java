package dev.rollcall.batch;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.experiment.BatchRows.Tally;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.sweep.BatchSpec;
import dev.rollcall.table.ResultRow;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A batch as the API shows it. */
@Schema(name = "Batch", description = "One experiment for each combination of the varied values.")
record BatchView(
        @Schema(description = "Names the batch in URLs.") String id,

        @Schema(description = "The batch's name, or null.") @Nullable
        String name,

        @Schema(
                description = "Queued or running until every row has ended. Then cancelled if any row was, else "
                        + "failed if any row did, else completed.")
        Status status,

        @Schema(description = "How many trials of all rows are in the archive.")
        Progress progress,

        @Schema(description = "How many rows have each status.")
        Counts counts,

        @Schema(description = "How many rows it was submitted with.")
        int size,

        @Schema(description = "The paths of the fields that it varies.")
        List<String> varied,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When its last row ended, or null.") @Nullable
        Instant finishedAt,

        @Schema(
                implementation = BatchSpec.class,
                description = "The request with its seed: posting it gives the same digests. Absent in lists.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonRawValue
        @Nullable
        String request,

        @Schema(description = "The experiments. The last varied field changes fastest. Absent in lists.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<ResultRow> rows) {

    @Schema(name = "RowCounts", description = "How many rows of a batch have each status.")
    record Counts(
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

    static BatchView of(Batch batch, List<Tally> tallies, @Nullable String request, @Nullable List<ResultRow> rows) {
        Counts counts = new Counts(
                count(tallies, Status.QUEUED),
                count(tallies, Status.RUNNING),
                count(tallies, Status.COMPLETED),
                count(tallies, Status.FAILED),
                count(tallies, Status.CANCELLED),
                batch.rowCount - tallies.stream().mapToLong(Tally::experiments).sum());
        Progress progress = new Progress(
                tallies.stream().mapToLong(Tally::done).sum(),
                tallies.stream().mapToLong(Tally::trials).sum());
        Instant last = tallies.stream()
                .map(Tally::finishedAt)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new BatchView(
                batch.id(),
                batch.name(),
                counts.status(),
                progress,
                counts,
                batch.rowCount,
                batch.variedPaths(),
                batch.createdAt(),
                counts.status().ended() ? last : null,
                request,
                rows);
    }

    private static long count(List<Tally> tallies, Status status) {
        return tallies.stream()
                .filter(tally -> tally.status() == status)
                .mapToLong(Tally::experiments)
                .sum();
    }
}
