package dev.rollcall.service.bundle;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.sweep.Sweep;
import dev.rollcall.service.batch.BatchAnswers;
import dev.rollcall.service.batch.RowQuery;
import dev.rollcall.service.platform.lifecycle.KeyHeader;
import dev.rollcall.service.platform.lifecycle.Submissions;
import dev.rollcall.service.platform.lifecycle.WaitSeconds;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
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
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The route that imports a bundle. */
@RestController
@RequestMapping("/api/v1")
@Tag(name = "Bundles", description = "Publish results as one file, and check a file that someone has published.")
class ImportController {
    private final Imports imports;
    private final BatchAnswers answers;

    ImportController(Imports imports, BatchAnswers answers) {
        this.imports = imports;
        this.answers = answers;
    }

    @PostMapping("/imports")
    @Operation(
            summary = "Run a bundle again, as a new batch",
            description =
                    "Once a row has ended, its `reproduced` says whether its digest, figures and verdicts equal the"
                            + " bundle's. A bundle of checks becomes a batch under `/check-batches`. The file may be gzipped.")
    @ApiResponse(
            responseCode = "202",
            description = "The new batch. Every row is in the archive, and will run even if the service is killed.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = BatchView.class)))
    CompletableFuture<ResponseEntity<Streamed>> importBundle(
            @Body(BundleDocument.class) RawBody body,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @ParameterObject FormatQuery format,
            @Parameter(description = "With `false`, JSON leaves out `rows`.") @RequestParam(required = false) @Nullable
                    Boolean rows,
            @Parameter(description = "The most rows to show. Without it, all of them.")
                    @RequestParam(required = false)
                    @Min(1)
                    @Max(Sweep.MAX_ROWS)
                    @Nullable
                    Integer limit,
            @KeyHeader @RequestHeader(name = Submissions.HEADER, required = false) @Nullable String idempotencyKey) {
        FormatQuery.Choice form = format.choose();
        Imports.Imported batch = imports.submit(body, idempotencyKey);
        RowQuery query = new RowQuery(rows, limit, null, null);
        return answers.awaited(
                batch.among(), batch.id(), wait, form, query, batch.among().accepted(batch.id()));
    }
}
