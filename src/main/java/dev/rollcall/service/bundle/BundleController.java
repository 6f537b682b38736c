package dev.rollcall.service.bundle;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.service.batch.BatchAnswers;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.batch.RowQuery;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.queue.Waiting;
import dev.rollcall.service.platform.storage.Submissions;
import dev.rollcall.service.platform.web.Body;
import dev.rollcall.service.platform.web.RawBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes that export and import bundles. */
@RestController
@RequestMapping("/api/v1")
@Tag(name = "Bundles", description = "Publish results as one file, and check a file that someone has published.")
class BundleController {
    private static final String ENDED = "A 409 says that it has not ended, or has no result.";

    private final Exports exports;
    private final Imports imports;
    private final Batches batches;
    private final BatchAnswers answers;

    BundleController(Exports exports, Imports imports, Batches batches, BatchAnswers answers) {
        this.exports = exports;
        this.imports = imports;
        this.batches = batches;
        this.answers = answers;
    }

    @GetMapping(path = "/batches/{id}/export", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Export a batch as a bundle", description = ENDED)
    @ApiResponse(
            responseCode = "200",
            description = "The bundle, as a file.",
            content = @Content(schema = @Schema(implementation = BundleDocument.class)))
    ResponseEntity<Streamed> exportBatch(@Parameter(description = "The batch's id.") @PathVariable String id) {
        return file(exports.batch(id), "batch-" + id);
    }

    @GetMapping(path = "/experiments/{id}/export", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Export an experiment as a bundle", description = ENDED)
    @ApiResponse(
            responseCode = "200",
            description = "The bundle, as a file.",
            content = @Content(schema = @Schema(implementation = BundleDocument.class)))
    ResponseEntity<Streamed> exportExperiment(@Parameter(description = Experiments.ID) @PathVariable String id) {
        return file(exports.experiment(id), "experiment-" + id);
    }

    @PostMapping("/imports")
    @Operation(
            summary = "Run a bundle again, as a new batch",
            description =
                    "Once a row has ended, its `reproduced` says whether its digest and figures equal the bundle's.")
    @ApiResponse(
            responseCode = "202",
            description = "The new batch. Every row is in the archive, and will run even if the service is killed.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = BatchView.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string")),
                @Content(mediaType = "text/x-tex", schema = @Schema(type = "string"))
            })
    CompletableFuture<ResponseEntity<Streamed>> importBundle(
            @Body(BundleDocument.class) RawBody body,
            @Parameter(description = Waiting.DESCRIPTION)
                    @RequestParam(defaultValue = "0")
                    @Min(0)
                    @Max(Waiting.MAX_SECONDS)
                    double wait,
            @ParameterObject FormatQuery format,
            @Parameter(description = "With `false`, JSON leaves out `rows`.") @RequestParam(required = false) @Nullable
                    Boolean rows,
            @Parameter(description = "The most rows to show. Without it, all of them.")
                    @RequestParam(required = false)
                    @Min(1)
                    @Max(BatchSpec.MAX_ROWS)
                    @Nullable
                    Integer limit,
            @Parameter(description = Submissions.DESCRIPTION)
                    @RequestHeader(name = Submissions.HEADER, required = false)
                    @Nullable
                    String idempotencyKey)
            throws InterruptedException {
        FormatQuery.Choice form = format.choose();
        String id = imports.submit(body, idempotencyKey);
        return answers.awaited(id, wait, form, new RowQuery(rows, limit, null, null), batches.accepted(id));
    }

    private static ResponseEntity<Streamed> file(Streamed bundle, String name) {
        ContentDisposition file = ContentDisposition.attachment()
                .filename("rollcall-" + name + ".json")
                .build();
        return bundle.as(
                Format.JSON, name, ResponseEntity.ok().headers(headers -> headers.setContentDisposition(file)));
    }
}
