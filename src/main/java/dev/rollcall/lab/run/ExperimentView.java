package dev.rollcall.lab.run;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An experiment as the API shows it. What is JSON in the archive is passed on as stored. */
@Schema(name = "Experiment", description = "Some trials of one spec.")
public record ExperimentView(
        @JsonUnwrapped Heading heading,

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

        @Schema(description = "Whether it came from a bundle, and so runs again what was run elsewhere.")
        boolean imported,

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

        @JsonUnwrapped Wording wording,

        @Schema(description = "How many trials are in the archive. With a `precision`, `total` is the next look.")
        Progress progress,

        @JsonUnwrapped Sampled sampled,

        @JsonUnwrapped Course course) {

    /** An experiment that has been run outside any archive. The result is JSON. */
    public static ExperimentView unarchived(
            ExperimentSpec spec, Status status, Progress progress, @Nullable String result, Course course) {
        String json = SpecWriter.toJson(spec);
        return new ExperimentView(
                new Heading(null, spec.labels()),
                status,
                spec.spec().protocol().name(),
                spec.spec().n(),
                SpecWriter.typeOf(spec.spec().adversary()),
                null,
                null,
                false,
                null,
                json,
                Wording.of(json),
                progress,
                new Sampled(result, null, spec.warnings()),
                course);
    }
}
