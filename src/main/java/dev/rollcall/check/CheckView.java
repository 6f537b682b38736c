package dev.rollcall.check;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A check as the API shows it. The spec and the result are JSON from the archive, passed on as stored. */
@Schema(name = "Check", description = "An exhaustive check.")
record CheckView(
        @Schema(description = "Names the check in URLs.") String id,

        @Schema(description = "The spec's name, or null.") @Nullable
        String name,

        @Schema(description = "Where it stands. One that stops at a bound is `completed`, and its result says so.")
        Status status,

        @Schema(description = "The spec's algorithm.") String algorithm,

        @Schema(description = "The spec's number of processors.")
        int n,

        @Schema(implementation = CheckSpec.class, description = "The request, with its defaults filled in.")
        @JsonRawValue
        String spec,

        @Schema(description = "0 of 1 until it has completed.")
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

    static CheckView of(ArchivedCheck row) {
        return new CheckView(
                row.id(),
                row.name(),
                row.status(),
                row.algorithm,
                row.n,
                row.spec,
                new Progress(row.status() == Status.COMPLETED ? 1 : 0, 1),
                row.result,
                row.error(),
                row.createdAt(),
                row.startedAt(),
                row.finishedAt(),
                row.engineVersion);
    }
}
