package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchEntry;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.PrintedTable;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.trial.Chunk;
import dev.rollcall.service.trial.TrialStore;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Lists the trials of all rows of a batch as one long table. */
@RestController
@Tag(name = "Batches")
class BatchTrialsController {
    private static final int PAGE_SIZE = 50;

    private final Batches<ExperimentSpec> batches;
    private final TrialStore trials;
    private final JsonMapper json;

    @Schema(description = "One trial of one row of a batch.")
    record BatchTrial(
            @Schema(description = "The id of its row's experiment.")
            String experimentId,

            @Schema(
                    implementation = Map.class,
                    description = "Its row's parameters. A hash stands in for a long value.")
            JsonNode parameters,

            @Schema(description = TrialItem.TRIAL) int trial,

            @Schema(description = TrialItem.LATENCY) @Nullable
            Integer latency,

            @Schema(description = TrialItem.VIOLATIONS) List<String> violations,

            @Schema(implementation = Map.class, description = "Its row's settings.")
            JsonNode settings) {}

    /** The columns of a batch's trials. */
    private record Columns(List<String> varied, Terms terms) {
        List<String> header() {
            List<String> header = new ArrayList<>(List.of("experimentId"));
            header.addAll(varied);
            header.addAll(List.of("trial", "latency", "violations"));
            header.addAll(terms.shown());
            return header;
        }

        List<@Nullable Object> cells(BatchTrial trial, Function<JsonNode, @Nullable Object> cell) {
            List<@Nullable Object> cells = new ArrayList<>();
            cells.add(trial.experimentId());
            varied.forEach(path -> cells.add(cell.apply(trial.parameters().path(path))));
            cells.add(trial.trial());
            cells.add(trial.latency());
            cells.add(String.join(" ", trial.violations()));
            terms.shown().forEach(path -> cells.add(cell.apply(trial.settings().path(path))));
            return cells;
        }
    }

    @Schema(description = "One page of a batch's trials.")
    record BatchTrialPage(
            @Schema(description = Page.ITEMS) List<BatchTrial> items,
            @Schema(description = Page.TOTAL) long total,
            @Schema(description = Page.NEXT) @Nullable String next) {}

    BatchTrialsController(Batches<ExperimentSpec> batches, TrialStore trials, JsonMapper json) {
        this.batches = batches;

        this.trials = trials;
        this.json = json;
    }

    @GetMapping("/api/v1/batches/{id}/trials")
    @Operation(
            summary = "List the trials of every row of a batch",
            description = "CSV has them all, unless `limit` is given, and loads into pandas or R as it is.")
    @ApiResponse(
            responseCode = "200",
            description = "The stored trials, row by row.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = BatchTrialPage.class)))
    ResponseEntity<Streamed> listBatchTrials(
            @Parameter(description = BatchController.ID) @PathVariable String id,
            @Parameter(description = "The most trials on a page: 50 by default, and all of them in CSV.")
                    @RequestParam(required = false)
                    @Min(1)
                    @Max(1000)
                    @Nullable
                    Integer limit,
            @Parameter(description = "How many trials to skip.") @RequestParam(defaultValue = "0") @Min(0) long offset,
            @ParameterObject FormatQuery format) {
        FormatQuery.Choice form = format.choose();
        BatchEntry batch = batches.entry(id);
        Columns columns = new Columns(batch.varied(), batches.terms(id, batch));
        Streamed body = form.format() == Format.CSV
                ? out -> export(id, columns, offset, limit == null ? Long.MAX_VALUE : limit, out)
                : print(
                        page(
                                id,
                                columns.terms(),
                                batch.standing().progress().done(),
                                offset,
                                limit == null ? PAGE_SIZE : limit),
                        columns,
                        form.format());
        return form.answer(body, "trials-" + id, ResponseEntity.ok());
    }

    private void export(String id, Columns columns, long offset, long limit, OutputStream out) {
        int rows = batches.jobs().rowIds(id).size();
        try (Csv csv = new Csv(out, columns.header())) {
            forEach(id, columns.terms(), offset, limit, trial -> csv.row(columns.cells(trial, Csv::setting)));
        }
        batches.requireRows(id, rows);
    }

    private BatchTrialPage page(String id, Terms terms, long total, long offset, int limit) {
        List<BatchTrial> items = new ArrayList<>();
        forEach(id, terms, offset, limit, items::add);
        String next = total - offset <= limit
                ? null
                : ServletUriComponentsBuilder.fromCurrentRequest()
                        .replaceQueryParam("offset", offset + limit)
                        .build()
                        .toUriString();
        return new BatchTrialPage(items, total, next);
    }

    private Streamed print(BatchTrialPage page, Columns columns, Format format) {
        if (format == Format.JSON) {
            return out -> json.writeValue(out, page);
        }
        PrintedTable table = new PrintedTable(columns.header());
        page.items().forEach(trial -> table.row(columns.cells(trial, Cells::inWords)));
        columns.terms().warnings().forEach(table::warn);
        table.pageOf(page.total(), page.next());
        return out -> table.write(format, out);
    }

    private void forEach(String id, Terms terms, long offset, long limit, Consumer<BatchTrial> action) {
        long toSkip = offset;
        long toGive = limit;
        Jobs<?, ?> experiments = batches.jobs();
        for (Row row : experiments.walk(experiments.rowIds(id))) {
            if (row.progress().done() <= toSkip) {
                toSkip -= row.progress().done();
                continue;
            }
            String experimentId = Objects.requireNonNull(row.id());
            ObjectNode parameters = json.createObjectNode();
            row.parameters()
                    .forEachEntry((path, value) -> parameters.set(path, value.isString() ? value : Cells.brief(value)));
            JsonNode settings = terms.settingsIn(SpecTerms.of(experiments.spec(experimentId)));
            for (Chunk chunk : trials.chunks(experimentId)) {
                int skipped = (int) Math.min(toSkip, chunk.size());
                toSkip -= skipped;
                for (int number = chunk.first() + skipped; number < chunk.end(); number++) {
                    TrialItem item = chunk.item(number);
                    action.accept(new BatchTrial(
                            experimentId, parameters, number, item.latency(), item.violations(), settings));
                    if (--toGive == 0) {
                        return;
                    }
                }
            }
        }
    }
}
