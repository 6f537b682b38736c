package dev.rollcall.service.bundle;

import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.output.Streamed;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes that export bundles. */
@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Bundles")
@ApiResponse(
        responseCode = "200",
        description = "The bundle, as a file.",
        content = @Content(schema = @Schema(implementation = BundleDocument.class)))
class ExportController {
    private static final String ENDED = "A 409 says that it has not ended, or has no result.";
    private static final String BATCH = "The batch's id.";

    private final Batches<ExperimentSpec> ofExperiments;
    private final Batches<CheckRequest> ofChecks;

    ExportController(Batches<ExperimentSpec> ofExperiments, Batches<CheckRequest> ofChecks) {
        this.ofExperiments = ofExperiments;
        this.ofChecks = ofChecks;
    }

    @GetMapping("/batches/{id}/export")
    @Operation(summary = "Export a batch as a bundle", description = ENDED)
    ResponseEntity<Streamed> exportBatch(@Parameter(description = BATCH) @PathVariable String id) {
        return file(Exports.batch(ofExperiments, id), "batch-" + id);
    }

    @GetMapping("/experiments/{id}/export")
    @Operation(summary = "Export an experiment as a bundle", description = ENDED)
    ResponseEntity<Streamed> exportExperiment(@Parameter(description = Experiments.ID) @PathVariable String id) {
        return file(Exports.job(ofExperiments.jobs(), id), "experiment-" + id);
    }

    @GetMapping("/checks/{id}/export")
    @Operation(summary = "Export a check as a bundle", description = ENDED)
    ResponseEntity<Streamed> exportCheck(@Parameter(description = "The check's id.") @PathVariable String id) {
        return file(Exports.job(ofChecks.jobs(), id), "check-" + id);
    }

    @GetMapping("/check-batches/{id}/export")
    @Operation(summary = "Export a batch of checks as a bundle", description = ENDED)
    ResponseEntity<Streamed> exportCheckBatch(@Parameter(description = BATCH) @PathVariable String id) {
        return file(Exports.batch(ofChecks, id), "check-batch-" + id);
    }

    private static ResponseEntity<Streamed> file(Streamed bundle, String name) {
        ContentDisposition file = ContentDisposition.attachment()
                .filename("rollcall-" + name + ".json")
                .build();
        return bundle.as(
                Format.JSON, name, ResponseEntity.ok().headers(headers -> headers.setContentDisposition(file)));
    }
}
