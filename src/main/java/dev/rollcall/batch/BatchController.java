package dev.rollcall.batch;

import dev.rollcall.platform.output.Format;
import dev.rollcall.platform.output.Streamed;
import dev.rollcall.platform.queue.Waiting;
import dev.rollcall.platform.storage.Submissions;
import dev.rollcall.platform.web.Body;
import dev.rollcall.sweep.BatchSpec;
import dev.rollcall.table.ResultTable;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The routes of one batch. */
@RestController
@RequestMapping(Batches.ROUTE)
@Tag(name = "Batches", description = "Sweep a spec over parameters, and set experiments side by side.")
class BatchController {
    private static final String ID = "The batch's id.";
    private static final String ROWS = "With `false`, JSON leaves out `rows` and `request`, for cheap polling.";

    private final Batches batches;
    private final JsonMapper json;

    BatchController(Batches batches, JsonMapper json) {
        this.batches = batches;
        this.json = json;
    }

    @PostMapping
    @Operation(summary = "Run one experiment for each combination of some values")
    @ApiResponse(
            responseCode = "202",
            description = "Every row is in the archive, and will run even if the service is killed.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = BatchView.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
            })
    CompletableFuture<ResponseEntity<Streamed>> submitBatch(
            @Body(BatchSpec.class) JsonNode body,
            @Parameter(description = Waiting.DESCRIPTION)
                    @RequestParam(defaultValue = "0")
                    @Min(0)
                    @Max(Waiting.MAX_SECONDS)
                    double wait,
            @Parameter(description = Format.DESCRIPTION) @RequestParam(required = false) @Nullable Format format,
            @Parameter(description = ROWS) @RequestParam(defaultValue = "true") boolean rows,
            @Parameter(description = Submissions.DESCRIPTION)
                    @RequestHeader(name = Submissions.HEADER, required = false)
                    @Nullable
                    String idempotencyKey) {
        Format chosen = Format.choose(format);
        String id = batches.submit(body, idempotencyKey);
        return awaited(id, wait, chosen, rows, batches.accepted(id));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a batch, with the table of its results")
    @ApiResponse(
            responseCode = "200",
            description = "The batch as it stands.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = BatchView.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
            })
    CompletableFuture<ResponseEntity<Streamed>> readBatch(
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = Waiting.DESCRIPTION)
                    @RequestParam(defaultValue = "0")
                    @Min(0)
                    @Max(Waiting.MAX_SECONDS)
                    double wait,
            @Parameter(description = Format.DESCRIPTION) @RequestParam(required = false) @Nullable Format format,
            @Parameter(description = ROWS) @RequestParam(defaultValue = "true") boolean rows) {
        return awaited(id, wait, Format.choose(format), rows, ResponseEntity.ok());
    }

    @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Cancel the rows of a batch that have not ended")
    @ApiResponse(
            responseCode = "200",
            description = "The batch.",
            content = @Content(schema = @Schema(implementation = BatchView.class)))
    ResponseEntity<Streamed> cancelBatch(@Parameter(description = ID) @PathVariable String id) {
        batches.cancel(id);
        return answer(id, Format.JSON, true, ResponseEntity.ok());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a batch, running or not, with all its experiments")
    void deleteBatch(@Parameter(description = ID) @PathVariable String id) {
        batches.delete(id);
    }

    private CompletableFuture<ResponseEntity<Streamed>> awaited(
            String id, double seconds, Format format, boolean rows, ResponseEntity.BodyBuilder status) {
        return batches.awaited(id, seconds, () -> answer(id, format, rows, status));
    }

    private ResponseEntity<Streamed> answer(String id, Format format, boolean rows, ResponseEntity.BodyBuilder status) {
        BatchView batch = batches.view(id, rows || format != Format.JSON);
        Streamed body = out -> {
            switch (format) {
                case JSON -> json.writeValue(out, batch);
                case CSV -> table(batch).writeCsv(out);
                case TEXT -> table(batch).writeText(out, false);
            }
            // A table whose rows were deleted under it must not look whole.
            batches.require(id);
        };
        return body.as(format, "batch-" + id, status);
    }

    private static ResultTable table(BatchView batch) {
        return new ResultTable(batch.varied(), Objects.requireNonNull(batch.rows()));
    }
}
