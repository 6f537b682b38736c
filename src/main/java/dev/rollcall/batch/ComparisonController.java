package dev.rollcall.batch;

import dev.rollcall.experiment.Results;
import dev.rollcall.platform.output.Format;
import dev.rollcall.platform.output.Streamed;
import dev.rollcall.platform.web.Problem;
import dev.rollcall.table.ResultRow;
import dev.rollcall.table.ResultTable;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    private final Results results;
    private final JsonMapper json;

    @Schema(description = "Experiments side by side.")
    record Comparison(
            @Schema(description = "The paths of the fields in which their specs differ.")
            List<String> varied,

            @Schema(description = "The experiments, in the order asked for.")
            List<ResultRow> rows) {}

    ComparisonController(Results results, JsonMapper json) {
        this.results = results;
        this.json = json;
    }

    @GetMapping("/api/v1/comparison")
    @Operation(summary = "Compare archived experiments in one table")
    @ApiResponse(
            responseCode = "200",
            description = "The table.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = Comparison.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
            })
    ResponseEntity<Streamed> compareExperiments(
            @Parameter(description = "Up to 200 experiments' ids, with commas between.") @RequestParam List<String> ids,
            @Parameter(description = Format.DESCRIPTION) @RequestParam(required = false) @Nullable Format format) {
        Format chosen = Format.choose(format);
        List<String> wanted = ids.stream()
                .flatMap(some -> Stream.of(some.split("[,\\s]+", -1)))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        if (wanted.isEmpty() || wanted.size() > MAX_EXPERIMENTS) {
            throw Problem.badRequest("ids", "must name 1 to " + MAX_EXPERIMENTS + " experiments");
        }
        Differences differences = differences(wanted);
        List<String> varied = differences.paths();
        List<ResultRow> rows = results.withParameters(wanted, id -> differences.values(id, varied));
        Streamed body = out -> {
            switch (chosen) {
                case JSON -> json.writeValue(out, new Comparison(varied, rows));
                case CSV -> new ResultTable(varied, rows).writeCsv(out);
                case TEXT -> new ResultTable(varied, rows).writeText(out, true);
            }
        };
        return body.as(chosen, "comparison", ResponseEntity.ok());
    }

    /** One request at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized Differences differences(List<String> ids) {
        Differences differences = new Differences();
        ids.forEach(id -> differences.add(id, json.readTree(results.spec(id))));
        return differences;
    }
}
