package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.lifecycle.Deletion;
import dev.rollcall.service.platform.lifecycle.KeyHeader;
import dev.rollcall.service.platform.lifecycle.Submissions;
import dev.rollcall.service.platform.lifecycle.WaitSeconds;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Body;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The routes of batches, which are the same under each kind's path. {@link CheckBatchDescription} tells them apart. */
abstract class BatchController<S> {
    static final String ID = "The batch's id.";

    @RestController
    @RequestMapping("/api/v1/batches")
    @Tag(name = "Batches", description = "Sweep a spec over parameters, and set experiments side by side.")
    static class OfExperiments extends BatchController<ExperimentSpec> {
        OfExperiments(Batches<ExperimentSpec> batches, BatchAnswers answers) {
            super(batches, answers);
        }
    }

    @RestController
    @RequestMapping("/api/v1/check-batches")
    @Tag(name = "Check batches", description = "Sweep a check over n, thresholds and resiliences.")
    static class OfChecks extends BatchController<CheckRequest> {
        OfChecks(Batches<CheckRequest> batches, BatchAnswers answers) {
            super(batches, answers);
        }
    }

    private final Batches<S> batches;
    private final BatchAnswers answers;

    private BatchController(Batches<S> batches, BatchAnswers answers) {
        this.batches = batches;
        this.answers = answers;
    }

    @PostMapping
    @Operation(summary = "Run one row for each combination of some values")
    @ApiResponse(
            responseCode = "202",
            description = "Every row is in the archive, and will run even if the service is killed.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = BatchView.class)))
    CompletableFuture<ResponseEntity<Streamed>> submitBatch(
            @Body(BatchSpec.class) JsonNode body,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @ParameterObject FormatQuery format,
            @ParameterObject @Valid RowQuery rows,
            @KeyHeader @RequestHeader(name = Submissions.HEADER, required = false) @Nullable String idempotencyKey) {
        FormatQuery.Choice form = format.choose();
        Plan<S> plan = Sweep.read(batches.jobs().kind(), body);
        if (rows.baseline() != null) {
            // A faulty baseline is refused before anything is stored.
            Partners.ofPlanned(rows.baseline(), plan);
        }
        String id = batches.submit(body, idempotencyKey, plan);
        return answers.awaited(batches, id, wait, form, rows, batches.accepted(id));
    }

    @PostMapping(path = "/preview", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Count the rows of a batch, without storing or running it")
    BatchPreview previewBatch(@Body(BatchSpec.class) JsonNode body) {
        return BatchPreview.of(() -> Sweep.read(batches.jobs().kind(), body));
    }

    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List batches, without their rows")
    Page<BatchView> listBatches(
            @ParameterObject BatchFilter filter,
            @ParameterObject CreatedBetween created,
            @ParameterObject @Valid Paging paging) {
        return batches.list(filter, created, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a batch, with the table of its results")
    @ApiResponse(
            responseCode = "200",
            description = "The batch as it stands.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = BatchView.class)))
    CompletableFuture<ResponseEntity<Streamed>> readBatch(
            @Parameter(description = ID) @PathVariable String id,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @ParameterObject FormatQuery format,
            @ParameterObject @Valid RowQuery rows) {
        return answers.awaited(batches, id, wait, format.choose(), rows, ResponseEntity.ok());
    }

    @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Cancel the rows of a batch that have not ended")
    @ApiResponse(
            responseCode = "200",
            description = "The batch.",
            content = @Content(schema = @Schema(implementation = BatchView.class)))
    CompletableFuture<ResponseEntity<Streamed>> cancelBatch(
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = RowQuery.LIMIT)
                    @RequestParam(required = false)
                    @Min(1)
                    @Max(Sweep.MAX_ROWS)
                    @Nullable
                    Integer limit) {
        batches.cancel(id);
        FormatQuery.Choice form = new FormatQuery.Choice(Format.JSON, false);
        return answers.awaited(batches, id, 0, form, new RowQuery(true, limit, null, null), ResponseEntity.ok());
    }

    @PatchMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Change a batch's name, tags or notes", description = "The answer has no rows.")
    BatchView relabelBatch(@Parameter(description = ID) @PathVariable String id, @Body(Labels.class) JsonNode body) {
        batches.relabel(id, body);
        return answers.withoutRows(batches, id);
    }

    @PostMapping(path = "/delete", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Delete several batches, or none if one is unknown")
    Deletion.Answer deleteBatches(@Body(Deletion.class) JsonNode body) {
        return batches.deleteAll(body);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a batch, running or not, with all its rows")
    void deleteBatch(@Parameter(description = ID) @PathVariable String id) {
        batches.delete(id);
    }
}
