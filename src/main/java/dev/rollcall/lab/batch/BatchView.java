package dev.rollcall.lab.batch;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.table.ExperimentColumns;
import dev.rollcall.lab.table.FlatSpec;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.table.ResultTable;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A batch of experiments or of checks, as the API shows it. */
@Schema(name = "Batch", description = "One row for each combination of the varied values.")
public record BatchView(
        @JsonUnwrapped BatchEntry entry,
        @JsonUnwrapped @Nullable Terms terms,

        @Schema(description = "The first few rows that are running, each named by its parameters. Absent in lists.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<String> running,

        @Schema(
                implementation = BatchSpec.class,
                description =
                        "The request with any seed: posting it gives the same results. Absent in lists, and in an import.")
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
                schema = @Schema(implementation = ExperimentColumns.ResultRow.class))
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<?> rows,

        @Schema(description = "The URL of the next page of rows, or null if there are no more.") @Nullable
        String next) {

    /** As a list has it. */
    public BatchView(BatchEntry entry) {
        this(entry, null, null, null, null, null, null);
    }

    /** Adds to the table of its rows what they share, and what was left out. */
    public ResultTable annotate(ResultTable table) {
        Standing.Counts counts = entry.standing().counts();
        table.pageOf(entry.size() - counts.deleted(), next);

        String shared = shared();
        if (!shared.isEmpty()) {
            table.withRemark("base: {" + shared + "}");
        }
        if (entry.imported()) {
            table.with(Layout.Part.REPRODUCTION).withRemark("imported: these rows run a bundle again");
        }
        if (entry.skippedCount() > 0) {
            table.withRemark("skipped: " + entry.skippedCount() + " invalid; the JSON lists each with its reason");
        }
        if (counts.deleted() > 0) {
            table.withWarning(
                    "rows were deleted, and are missing here: " + counts.deleted() + " of " + entry.size() + ".");
        }
        return table;
    }

    /** The settings of the base that no row varies, as YAML has them. */
    private String shared() {
        JsonNode base = JsonMapper.shared()
                .readTree(Objects.requireNonNullElse(request, "{}"))
                .path("base");
        return FlatSpec.of(base).entrySet().stream()
                .filter(setting -> !entry.varied().contains(setting.getKey())
                        && !entry.varied().contains(setting.getKey() + "." + SpecPaths.TYPE))
                .map(setting -> setting.getKey() + ": " + inYaml(setting.getValue()))
                .collect(joining(", "));
    }

    private static String inYaml(JsonNode value) {
        return value.isNumber() ? Cells.inWords(value) : Baseline.textOf(value);
    }
}
