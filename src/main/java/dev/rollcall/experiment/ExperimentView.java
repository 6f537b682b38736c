package dev.rollcall.experiment;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.statistics.Result;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An experiment as the API shows it. The spec and the result are JSON from the archive, passed on as stored. */
@Schema(name = "Experiment", description = "Some trials of one spec.")
public record ExperimentView(
        @Schema(description = "Names the experiment in URLs.")
        String id,

        @Schema(description = "The spec's name, or null.") @Nullable
        String name,

        @Schema(description = "The spec's tags.") List<String> tags,

        @Schema(description = "Where it stands. The last three never change.")
        Status status,

        @Schema(description = "The spec's algorithm.") String algorithm,

        @Schema(description = "The spec's number of processors.")
        int n,

        @Schema(description = "The type of the spec's adversary.")
        String adversary,

        @Schema(description = "The batch that it is a row of, or null.") @Nullable
        String batchId,

        @Schema(
                implementation = ExperimentSpec.class,
                description = "The spec with its defaults and seed filled in. Posting it gives the same digest. "
                        + "In a list it is null when longer than 16,384 characters.")
        @JsonRawValue
        @Nullable
        String spec,

        @Schema(description = "How many trials are in the archive.")
        Progress progress,

        @Schema(
                implementation = Result.class,
                description = "The statistics of all trials. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When its first trial started, or null.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended, or null.") @Nullable
        Instant finishedAt,

        @Schema(description = "The version of the engine that ran all of its trials.")
        int engineVersion) {

    static ExperimentView of(Experiment row, @Nullable String spec, @Nullable String result) {
        return new ExperimentView(
                row.id(),
                row.name(),
                row.tagList(),
                row.status(),
                row.algorithm,
                row.n,
                row.adversary,
                row.batchId,
                spec,
                row.progress(),
                row.status() == Status.COMPLETED ? result : null,
                row.error(),
                row.createdAt(),
                row.startedAt(),
                row.finishedAt(),
                row.engineVersion);
    }
}
