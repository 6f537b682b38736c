package dev.rollcall.lab.run;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.statistics.PartialResult;
import dev.rollcall.lab.statistics.Result;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An experiment as the API shows it. What is JSON in the archive is passed on as stored. */
@Schema(name = "Experiment", description = "Some trials of one spec.")
public record ExperimentView(
        @Schema(description = "Names the experiment in URLs. Null on the command line.") @Nullable
        String id,

        @Schema(description = "The spec's name, or null.") @Nullable
        String name,

        @Schema(description = "The spec's tags.") List<String> tags,

        @Schema(description = "The spec's notes, or null.") @Nullable
        String notes,

        @Schema(description = "Where it stands. The last three never change.")
        Status status,

        @Schema(description = "The spec's algorithm.") String algorithm,

        @Schema(description = "The spec's number of processors.")
        int n,

        @Schema(description = "The type of the spec's adversary.")
        String adversary,

        @Schema(description = "The batch that it is a row of, or null.") @Nullable
        String batchId,

        @Schema(description = "The name of that batch, or null.") @Nullable
        String batchName,

        @Schema(
                implementation = Map.class,
                description = "Its value for each path that its batch varies. Null if it is in no batch.")
        @JsonRawValue
        @Nullable
        String parameters,

        @Schema(
                implementation = ExperimentSpec.class,
                description = "The spec with its defaults and seed filled in. Posting it gives the same digest. "
                        + "In a list it is null when longer than 16,384 characters.")
        @JsonRawValue
        @Nullable
        String spec,

        @Schema(description = "What is legal in the request, but probably not what was meant.")
        List<String> warnings,

        @Schema(description = "How many trials are in the archive. With a `precision`, `total` is the next look.")
        Progress progress,

        @Schema(
                implementation = Result.class,
                description = "The statistics of all trials. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(
                implementation = PartialResult.class,
                description = "The figures of the trials stored so far, while it runs or once it is cancelled. "
                        + "Otherwise null.")
        @JsonRawValue
        @Nullable
        String partial,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When its first trial started, or null.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended, or null.") @Nullable
        Instant finishedAt,

        @Schema(description = "The version of the engine that ran all of its trials.")
        int engineVersion) {}
