package dev.rollcall.lab.check;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.run.Course;
import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.run.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A check as the API shows it. The spec and the result are JSON from the archive, passed on as stored. */
@Schema(name = "Check", description = "An exhaustive check.")
public record CheckView(
        @JsonUnwrapped Heading heading,

        @Schema(description = "Where it stands. One that stops at a limit is `completed`, and its result says so.")
        Status status,

        @Schema(description = "The spec's algorithm.") String algorithm,

        @Schema(description = "The spec's number of processors. Null for a check of every n.") @Nullable
        Integer n,

        @Schema(description = "The sweep of checks that it is a row of, or null.") @Nullable
        String batchId,

        @Schema(description = "The name of that sweep, or null.") @Nullable
        String batchName,

        @Schema(
                implementation = Map.class,
                description = "Its value for each path that its sweep varies. Null if it is in no sweep.")
        @JsonRawValue
        @Nullable
        String parameters,

        @Schema(implementation = CheckSpec.class, description = "The request, with its defaults filled in.")
        @JsonRawValue
        String spec,

        @JsonUnwrapped Wording wording,

        @Schema(
                description =
                        "An estimate of the work done, in thousandths. A check that has not run for long has 0 or 1 of 1.")
        Progress progress,

        @Schema(implementation = CheckResult.class, description = "What it found. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @JsonUnwrapped Course course) {

    /** A check that has just been run outside any archive. */
    public static CheckView unarchived(CheckRequest request, CheckResult result, Instant startedAt) {
        CheckSpec spec = request.spec();
        String json = JsonMapper.shared().writeValueAsString(spec);
        return new CheckView(
                new Heading(null, request.labels()),
                Status.COMPLETED,
                spec.algorithm(),
                spec.n(),
                null,
                null,
                null,
                json,
                Wording.of(json),
                new Progress(1, 1),
                JsonMapper.shared().writeValueAsString(result),
                new Course(null, startedAt, startedAt, Times.now(), Simulation.VERSION));
    }
}
