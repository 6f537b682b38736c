package dev.rollcall.lab.batch;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.sweep.CheckBatchPlan;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.table.CheckRow;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.lab.table.TableRow;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A batch of experiments or of checks, as the API shows it. */
@Schema(name = "Batch", description = "One experiment for each combination of the varied values.")
public record BatchView(
        @JsonUnwrapped Heading heading,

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

        @Schema(description = "How many rows it was submitted with.")
        int size,

        @Schema(description = "How many combinations `skipInvalid` left out.")
        int skippedCount,

        @Schema(description = "The paths of the fields that it varies.")
        List<String> varied,

        @JsonUnwrapped @Nullable Terms terms,

        @Schema(description = "Whether it runs a bundle again.")
        boolean imported,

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
        List<Plan.Skipped> skipped,

        @ArraySchema(
                arraySchema = @Schema(description = "The last varied field changes fastest. Absent in lists."),
                schema = @Schema(implementation = ResultRow.class))
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<? extends TableRow> rows,

        @Schema(description = "The URL of the next page of rows, or null if there are no more.") @Nullable
        String next,

        @JsonIgnore boolean ofChecks) {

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
    public record Head(
            Heading heading, boolean ofChecks, boolean imported, int size, int skippedCount, List<String> varied) {}

    /** A batch that ran outside the archive, and so has no id. It may have only some of the plan's rows. */
    public static BatchView ofRun(BatchPlan plan, List<ResultRow> rows, Instant createdAt, Instant finishedAt) {
        return UnarchivedBatch.ofExperiments(plan).view(rows, createdAt, finishedAt);
    }

    /** As {@link #ofRun}, for checks. */
    public static BatchView ofChecks(CheckBatchPlan plan, List<CheckRow> rows, Instant createdAt, Instant finishedAt) {
        return UnarchivedBatch.ofChecks(plan).view(rows, createdAt, finishedAt);
    }

    /** Empty for a batch in a list. */
    public List<String> warnings() {
        return terms == null ? List.of() : terms.warnings();
    }

    /** With what a list leaves out. */
    public BatchView with(
            Terms found, BatchDocuments documents, @Nullable List<? extends TableRow> page, @Nullable String nextPage) {
        return new BatchView(
                heading,
                status,
                progress,
                counts,
                violations,
                size,
                skippedCount,
                varied,
                found,
                imported,
                createdAt,
                finishedAt,
                documents.request(),
                page == null ? null : documents.skipped(),
                page,
                nextPage,
                ofChecks);
    }

    /** As a list has it. */
    public static BatchView of(Head batch, Instant createdAt, List<RowCounts> tallies) {
        Counts counts = new Counts(
                count(tallies, Status.QUEUED),
                count(tallies, Status.RUNNING),
                count(tallies, Status.COMPLETED),
                count(tallies, Status.FAILED),
                count(tallies, Status.CANCELLED),
                batch.size() - tallies.stream().mapToLong(RowCounts::rows).sum());
        Progress progress = new Progress(
                tallies.stream().mapToLong(RowCounts::done).sum(),
                tallies.stream().mapToLong(RowCounts::total).sum());
        Instant last = tallies.stream()
                .map(RowCounts::finishedAt)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new BatchView(
                batch.heading(),
                counts.status(),
                progress,
                counts,
                tallies.stream().mapToLong(RowCounts::violations).sum(),
                batch.size(),
                batch.skippedCount(),
                batch.varied(),
                null,
                batch.imported(),
                createdAt,
                counts.status().ended() ? last : null,
                null,
                null,
                null,
                null,
                batch.ofChecks());
    }

    private static long count(List<RowCounts> tallies, Status status) {
        return tallies.stream()
                .filter(tally -> tally.status() == status)
                .mapToLong(RowCounts::rows)
                .sum();
    }
}
