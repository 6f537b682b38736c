package dev.rollcall.service.check;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.CheckBatchSpec;
import dev.rollcall.lab.sweep.Sweep;
import dev.rollcall.lab.table.CheckRow;
import dev.rollcall.service.batch.BatchFilter;
import dev.rollcall.service.batch.BatchPreview;
import dev.rollcall.service.batch.RowQuery;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.lifecycle.Deletion;
import dev.rollcall.service.platform.lifecycle.KeyHeader;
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
import java.util.List;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The routes of batches of checks. They are apart from those of batches, whose clients expect experiments. */
@RestController
@RequestMapping(CheckBatches.ROUTE)
@Tag(name = "Check batches", description = "Sweep a check over n, thresholds and resiliences.")
class CheckBatchController {
    private static final String ID = "The batch's id.";

    private final CheckBatches batches;
    private final CheckBatchAnswers answers;

    /** Only describes the answers: a batch, with another kind of request and of rows. */
    @Schema(name = "CheckBatch", description = "One check for each combination of the varied values.")
    record Described(
            @JsonUnwrapped BatchView batch,

            @Schema(description = "The request, in the API's own spelling. Absent in an import.") @Nullable
            CheckBatchSpec request,

            @Schema(description = "The last varied field changes fastest.") @Nullable
            List<CheckRow> rows) {}

    CheckBatchController(CheckBatches batches, CheckBatchAnswers answers) {
        this.batches = batches;
        this.answers = answers;
    }

    @PostMapping
    @Operation(summary = "Run one check for each combination of some values")
    @ApiResponse(
            responseCode = "202",
            description = "Every row is in the archive, and will run even if the service is killed.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Described.class)))
    CompletableFuture<ResponseEntity<Streamed>> submitCheckBatch(
            @Body(CheckBatchSpec.class) JsonNode body,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @ParameterObject FormatQuery format,
            @ParameterObject @Valid RowQuery rows,
            @KeyHeader @Nullable String idempotencyKey) {
        FormatQuery.Choice form = format.choose();
        CheckBatchAnswers.vet(rows);
        String id = batches.submit(body, idempotencyKey, CheckBatchSpec.read(body), stored -> {});
        return answers.awaited(id, wait, form, rows, batches.accepted(id));
    }

    @PostMapping(path = "/preview", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Count the rows of a batch of checks, without storing or running it")
    BatchPreview previewCheckBatch(@Body(CheckBatchSpec.class) JsonNode body) {
        return BatchPreview.of(() -> CheckBatchSpec.read(body));
    }

    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List batches of checks, without their rows")
    Page<BatchView> listCheckBatches(
            @ParameterObject BatchFilter filter,
            @ParameterObject CreatedBetween created,
            @ParameterObject @Valid Paging paging) {
        return batches.views(filter, created, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a batch of checks, with the table of its verdicts")
    @ApiResponse(
            responseCode = "200",
            description = "The batch as it stands.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Described.class)))
    CompletableFuture<ResponseEntity<Streamed>> readCheckBatch(
            @Parameter(description = ID) @PathVariable String id,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @ParameterObject FormatQuery format,
            @ParameterObject @Valid RowQuery rows) {
        return answers.awaited(id, wait, format.choose(), rows, ResponseEntity.ok());
    }

    @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Cancel the checks of a batch that have not ended")
    @ApiResponse(
            responseCode = "200",
            description = "The batch.",
            content = @Content(schema = @Schema(implementation = Described.class)))
    CompletableFuture<ResponseEntity<Streamed>> cancelCheckBatch(
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = RowQuery.LIMIT)
                    @RequestParam(required = false)
                    @Min(1)
                    @Max(Sweep.MAX_ROWS)
                    @Nullable
                    Integer limit) {
        return answers.cancelled(id, limit);
    }

    @PatchMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Change the name, tags or notes of a batch of checks", description = "The answer has no rows.")
    BatchView relabelCheckBatch(
            @Parameter(description = ID) @PathVariable String id, @Body(Labels.class) JsonNode body) {
        batches.relabel(id, body);
        return answers.withoutRows(id);
    }

    @PostMapping(path = "/delete", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Delete several batches of checks, or none if one is unknown")
    Deletion.Answer deleteCheckBatches(@Body(Deletion.class) JsonNode body) {
        return batches.deleteAll(body);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a batch, running or not, with all its checks")
    void deleteCheckBatch(@Parameter(description = ID) @PathVariable String id) {
        batches.delete(id);
    }
}
