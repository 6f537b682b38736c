package dev.rollcall.service.batch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.batch.Differences;
import dev.rollcall.lab.batch.Lineup;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.batch.TermsFinder;
import dev.rollcall.lab.batch.VariedSettings;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.ExperimentColumns;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Sets any archived experiments side by side. */
@RestController
@Tag(name = "Batches")
class ComparisonController {
    private static final int MAX_EXPERIMENTS = 200;

    private final Experiments experiments;
    private final BatchAnswers answers;
    private final JsonMapper json;

    @Schema(description = "Experiments side by side.")
    record Comparison(
            @Schema(description = "The paths of the fields in which their specs differ.")
            List<String> varied,

            @Schema(
                    description =
                            "Those of them to plot against: without the defaults that follow another setting, and without"
                                    + " the seed and the number of trials unless nothing else differs.")
            List<String> axes,

            @JsonUnwrapped Terms terms,

            @ArraySchema(
                    arraySchema = @Schema(description = "The experiments, in the order asked for."),
                    schema = @Schema(implementation = ExperimentColumns.ResultRow.class))
            List<?> rows) {}

    ComparisonController(Experiments experiments, BatchAnswers answers, JsonMapper json) {
        this.experiments = experiments;
        this.answers = answers;
        this.json = json;
    }

    @GetMapping("/api/v1/comparison")
    @Operation(summary = "Compare archived experiments in one table")
    @ApiResponse(
            responseCode = "200",
            description = "The table.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Comparison.class)))
    ResponseEntity<Streamed> compareExperiments(
            @Parameter(description = "Up to 200 experiments' ids, with commas between.") @RequestParam List<String> ids,
            @Parameter(description = "One of the ids. Each row gains its `difference` from that experiment.")
                    @RequestParam(defaultValue = "")
                    String baseline,
            @ParameterObject FormatQuery format) {
        FormatQuery.Choice form = format.choose();
        List<String> wanted = ids.stream()
                .flatMap(some -> Stream.of(some.split("[,\\s]+", -1)))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        if (wanted.isEmpty() || wanted.size() > MAX_EXPERIMENTS) {
            throw Problem.badRequest("ids", "must name 1 to " + MAX_EXPERIMENTS + " experiments");
        }
        String baselineId = baseline.strip();
        if (!baselineId.isEmpty() && !wanted.contains(baselineId)) {
            throw Problem.badRequest(Baseline.PARAMETER, "must be one of the ids, not " + TypedText.quote(baselineId));
        }
        VariedSettings settings = settings(wanted);
        List<String> varied = settings.paths();
        List<String> axes = settings.axes();
        TermsFinder finder = new TermsFinder();
        experiments.specs(wanted, (id, spec) -> finder.add(settings.values(id, axes), spec));
        Terms terms = finder.terms(varied);
        Lineup rows = new Lineup(JobKind.EXPERIMENTS, experiments, varied, terms)
                .labelledBy(row -> settings.values(Objects.requireNonNull(row.id()), varied))
                .with(baselineId.isEmpty() ? null : new Differences(baselineId, id -> baselineId, answers::latencies));
        boolean unfinished =
                wanted.stream().anyMatch(id -> experiments.require(id).status() != Status.COMPLETED);
        ResultTable table = rows.table(wanted).with(Layout.Part.NAMES).withIf(unfinished, Layout.Part.UNFINISHED);
        Streamed body = form.format() == Format.JSON
                ? out -> json.writeValue(out, new Comparison(varied, axes, terms, rows.shown(wanted)))
                : out -> table.write(form.format(), out);
        return form.answer(body, "comparison", ResponseEntity.ok());
    }

    /** One request at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized VariedSettings settings(List<String> ids) {
        VariedSettings settings = new VariedSettings();
        ids.forEach(id -> settings.add(id, experiments.spec(id)));
        return settings;
    }
}
