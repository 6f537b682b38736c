package dev.rollcall.service.batch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.batch.TermsFinder;
import dev.rollcall.lab.batch.VariedSettings;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.service.experiment.Results;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sets any archived experiments side by side. */
@RestController
@Tag(name = "Batches")
class ComparisonController {
    private static final int MAX_EXPERIMENTS = 200;

    private final Results results;
    private final StoredDifferences differences;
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

            @Schema(description = "The experiments, in the order asked for.")
            List<ResultRow> rows) {}

    ComparisonController(Results results, StoredDifferences differences, JsonMapper json) {
        this.differences = differences;
        this.results = results;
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
        results.specs(wanted, (id, spec) -> finder.add(settings.values(id, axes), spec));
        Terms terms = finder.terms(varied);
        Map<String, JsonNode> shown = new HashMap<>();
        results.specs(wanted, (id, spec) -> shown.put(id, terms.settingsIn(spec)));
        Function<List<String>, List<ResultRow>> load = some -> results.load(some, id -> settings.values(id, varied));
        ResultRow baselineRow = baselineId.isEmpty()
                ? null
                : load.apply(List.of(baselineId)).stream().findFirst().orElse(null);
        List<ResultRow> rows = new LazyList<>(
                wanted,
                some -> load.apply(some).stream()
                        .map(row -> row.withSettings(shown.getOrDefault(row.id(), row.settings())))
                        .map(row -> differences.add(row, baselineRow))
                        .toList());
        ResultTable table =
                new ResultTable(varied, rows).with(ResultTable.Part.NAMES).showing(terms.shown(), terms.warnings());
        if (settings.anyHas("precision")) {
            table.with(ResultTable.Part.PRECISION);
        }
        if (!baselineId.isEmpty()) {
            table.against(baselineId);
        }
        Streamed body = form.format() == Format.JSON
                ? out -> json.writeValue(out, new Comparison(varied, axes, terms, rows))
                : out -> table.write(form.format(), out);
        return form.answer(body, "comparison", ResponseEntity.ok());
    }

    /** One request at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized VariedSettings settings(List<String> ids) {
        VariedSettings settings = new VariedSettings();
        ids.forEach(id -> settings.add(id, results.spec(id)));
        return settings;
    }
}
