package dev.rollcall.lab.check;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A check as the API shows it. The spec and the result are JSON from the archive, passed on as stored. */
@Schema(name = "Check", description = "An exhaustive check.")
public record CheckView(
        @Schema(description = "Names the check in URLs. Null on the command line.") @Nullable
        String id,

        @Schema(description = "The spec's name, or null.") @Nullable
        String name,

        @Schema(description = "The spec's tags.") List<String> tags,

        @Schema(description = "The spec's notes, or null.") @Nullable
        String notes,

        @Schema(description = "Where it stands. One that stops at a bound is `completed`, and its result says so.")
        Status status,

        @Schema(description = "The spec's algorithm.") String algorithm,

        @Schema(description = "The spec's number of processors.")
        int n,

        @Schema(implementation = CheckSpec.class, description = "The request, with its defaults filled in.")
        @JsonRawValue
        String spec,

        @Schema(
                description =
                        "An estimate of the work done, in thousandths. A check that has not run for long has 0 or 1 of 1.")
        Progress progress,

        @Schema(implementation = CheckResult.class, description = "What it found. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(description = "Why it failed, or null.") @Nullable
        String error,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When a worker first took it, or null.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended, or null.") @Nullable
        Instant finishedAt,

        @Schema(description = "The version of the engine whose rules were checked.")
        int engineVersion) {

    /** A check that has just been run outside any archive. */
    public static CheckView unarchived(CheckRequest request, CheckResult result, Instant startedAt) {
        CheckSpec spec = request.spec();
        return new CheckView(
                null,
                spec.name(),
                spec.tags(),
                spec.notes(),
                Status.COMPLETED,
                spec.algorithm(),
                spec.n(),
                JsonMapper.shared().writeValueAsString(spec),
                new Progress(1, 1),
                JsonMapper.shared().writeValueAsString(result),
                null,
                startedAt,
                startedAt,
                Times.now(),
                Simulation.VERSION);
    }
}
