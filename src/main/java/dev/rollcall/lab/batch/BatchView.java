package dev.rollcall.lab.batch;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.table.ResultRow;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A batch as the API shows it. */
@Schema(name = "Batch", description = "One experiment for each combination of the varied values.")
public record BatchView(
        @Schema(description = "Names the batch in URLs. Null only on the command line, which archives nothing.")
        @Nullable
        String id,

        @Schema(description = "The batch's name, or null.") @Nullable
        String name,

        @Schema(description = "Its own tags, apart from any that its rows have.")
        List<String> tags,

        @Schema(description = "Free text, or null.") @Nullable
        String notes,

        @Schema(
                description = "Queued or running until every row has ended. Then cancelled if any row was, else "
                        + "failed if any row did, else completed.")
        Status status,

        @Schema(description = "How many trials of all rows are in the archive.")
        Progress progress,

        @Schema(description = "How many rows have each status.")
        Counts counts,

        @Schema(description = "How many of the stored trials of all rows broke a property.")
        long violations,

        @Schema(description = "How many rows it was submitted with.")
        int size,

        @Schema(description = "How many combinations `skipInvalid` left out.")
        int skippedCount,

        @Schema(description = "The paths of the fields that it varies.")
        List<String> varied,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When its last row ended, or null.") @Nullable
        Instant finishedAt,

        @Schema(
                implementation = BatchSpec.class,
                description =
                        "The request with its seed: posting it gives the same digests. Absent in lists, and in an import.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonRawValue
        @Nullable
        String request,

        @Schema(description = "The combinations that `skipInvalid` left out. Absent in lists.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<BatchPlan.Skipped> skipped,

        @Schema(description = "The experiments. The last varied field changes fastest. Absent in lists.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<ResultRow> rows,

        @Schema(description = "The URL of the next page of rows, or null if there are no more.") @Nullable
        String next) {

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

    /** What is known of a batch before any row has run. */
    public record Head(Labels labels, int size, int skippedCount, List<String> varied) {}

    /** A batch that ran outside the archive, and so has no id. */
    public static BatchView ofRun(BatchPlan plan, List<ResultRow> rows, Instant createdAt, Instant finishedAt) {
        List<RowCounts> tallies = rows.stream()
                .map(row -> new RowCounts(
                        "",
                        row.status(),
                        1,
                        row.progress().done(),
                        row.progress().total(),
                        JsonMapper.shared()
                                .readTree(Objects.requireNonNullElse(row.result(), "{}"))
                                .path("violations")
                                .asLong(0),
                        finishedAt))
                .toList();
        Labels labels = new Labels(plan.name(), plan.tags(), plan.notes());
        Head head = new Head(labels, plan.size(), plan.skipped().size(), plan.varied());
        return of(null, head, createdAt, tallies).withRows(BatchDocuments.of(plan), rows, null);
    }

    public BatchView withRows(BatchDocuments documents, List<ResultRow> page, @Nullable String nextPage) {
        return new BatchView(
                id,
                name,
                tags,
                notes,
                status,
                progress,
                counts,
                violations,
                size,
                skippedCount,
                varied,
                createdAt,
                finishedAt,
                documents.request(),
                documents.skipped(),
                page,
                nextPage);
    }

    /** Without its rows. */
    public static BatchView of(@Nullable String id, Head batch, Instant createdAt, List<RowCounts> tallies) {
        Counts counts = new Counts(
                count(tallies, Status.QUEUED),
                count(tallies, Status.RUNNING),
                count(tallies, Status.COMPLETED),
                count(tallies, Status.FAILED),
                count(tallies, Status.CANCELLED),
                batch.size()
                        - tallies.stream().mapToLong(RowCounts::experiments).sum());
        Progress progress = new Progress(
                tallies.stream().mapToLong(RowCounts::done).sum(),
                tallies.stream().mapToLong(RowCounts::trials).sum());
        Instant last = tallies.stream()
                .map(RowCounts::finishedAt)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new BatchView(
                id,
                batch.labels().name(),
                batch.labels().tags(),
                batch.labels().notes(),
                counts.status(),
                progress,
                counts,
                tallies.stream().mapToLong(RowCounts::violations).sum(),
                batch.size(),
                batch.skippedCount(),
                batch.varied(),
                createdAt,
                counts.status().ended() ? last : null,
                null,
                null,
                null,
                null);
    }

    private static long count(List<RowCounts> tallies, Status status) {
        return tallies.stream()
                .filter(tally -> tally.status() == status)
                .mapToLong(RowCounts::experiments)
                .sum();
    }
}
