package dev.rollcall.lab.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.table.Row;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.MinimalPrettyPrinter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A bundle as it is written. It has no id and no time, so the same experiments always give the same bytes. */
@Schema(name = "Bundle", description = "Specs and their results, for anyone to run again.")
public record BundleDocument(
        @Schema(
                description =
                        "Says that this is a bundle, and in which format: `rollcall-bundle/1` for experiments, `rollcall-bundle/checks-2` for checks.",
                example = "rollcall-bundle/1")
        String format,

        @Schema(description = "The version of the engine that ran the first row.")
        int engineVersion,

        @Schema(description = "The name of the batch, experiment or check, or null.") @Nullable
        String name,

        @Schema(description = "Its tags.") List<String> tags,

        @Schema(description = "Its notes, or null.") @Nullable
        String notes,

        @Schema(implementation = Entry[].class, description = "The experiments or checks, in the order of their batch.")
        Iterable<Entry> experiments) {

    static final String FORMAT_NAME = "rollcall-bundle/";

    @Schema(name = "BundleEntry", description = "One experiment or check of a bundle.")
    public record Entry(
            @Schema(
                    implementation = Map.class,
                    description = "An `ExperimentSpec` or a `CheckSpec`, with its defaults and seed.")
            @JsonRawValue
            String spec,

            @Schema(implementation = Map.class, description = "Its value for each path that its batch varies.")
            JsonNode parameters,

            @Schema(description = "How it ended.") Status status,

            @Schema(
                    implementation = Map.class,
                    description = "A `Result` or a `CheckResult`. Null if it failed or was cancelled.")
            @JsonRawValue
            @Nullable
            String result,

            @Schema(description = "Why it failed. Absent otherwise.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String error,

            @Schema(description = "The version of the engine that ran it.")
            int engineVersion,

            @Schema(description = "The version of its result's form, which says what a later Rollcall holds it to.")
            int resultVersion) {
        public static Entry of(String spec, Row row, int resultVersion) {
            return new Entry(
                    spec,
                    row.parameters(),
                    row.status(),
                    row.result(),
                    row.error(),
                    row.engineVersion(),
                    resultVersion);
        }
    }

    /** For one row or more, which are walked more than once. */
    public static BundleDocument of(JobKind<?> kind, Labels labels, Iterable<Entry> rows) {
        return new BundleDocument(
                kind.bundleFormat(),
                rows.iterator().next().engineVersion,
                labels.name(),
                labels.tags(),
                labels.notes(),
                rows);
    }

    /** Refuses a spec that was within the limits of a request until its defaults were filled in: no one could import it. */
    public static void requireReadable(String spec) {
        try {
            Documents.read(spec.getBytes(UTF_8), UTF_8);
        } catch (InvalidInputException tooLarge) {
            throw InvalidInputException.tooLarge("cannot go in a bundle: with its defaults filled in, the spec "
                    + tooLarge.faults().get(0).message());
        }
    }

    /** Whether a file starts as a bundle does. */
    public static boolean looksLikeOne(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 100), UTF_8).replace("\0", "");
        return start.contains("\"" + FORMAT_NAME) || start.contains("\"engineVersion\"");
    }

    public void writeTo(OutputStream out) throws IOException {
        JsonMapper.shared()
                .writer()
                .with(new LinePerExperiment())
                .withoutFeatures(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .writeValue(out, this);
        out.write('\n');
    }

    /** So that diff and grep work on a bundle. */
    private static final class LinePerExperiment extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void beforeArrayValues(JsonGenerator json) {
            if ("experiments".equals(json.streamWriteContext().getParent().currentName())) {
                json.writeRaw('\n');
            }
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) {
            super.writeArrayValueSeparator(json);
            beforeArrayValues(json);
        }
    }
}
