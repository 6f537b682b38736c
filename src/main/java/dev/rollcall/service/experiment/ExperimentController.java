package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.platform.lifecycle.Deletion;
import dev.rollcall.service.platform.lifecycle.KeyHeader;
import dev.rollcall.service.platform.lifecycle.Submissions;
import dev.rollcall.service.platform.lifecycle.WaitSeconds;
import dev.rollcall.service.platform.web.Body;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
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

/** The routes of one experiment. */
@RestController
@RequestMapping(Experiments.ROUTE)
@Tag(name = "Experiments", description = "Run many trials of one spec, and read what the archive holds.")
class ExperimentController {
    private final Experiments experiments;

    ExperimentController(Experiments experiments) {
        this.experiments = experiments;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Run an experiment")
    @ApiResponse(
            responseCode = "202",
            description = "It is in the archive, and will run even if the service is killed.")
    CompletableFuture<ResponseEntity<ExperimentView>> submitExperiment(
            @Body(ExperimentSpec.class) JsonNode body,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @KeyHeader @RequestHeader(name = Submissions.HEADER, required = false) @Nullable String idempotencyKey) {
        String id = experiments.submit(body, idempotencyKey);
        return awaited(id, wait).thenApply(experiments.accepted(id)::body);
    }

    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Read an experiment, with its result")
    CompletableFuture<ExperimentView> readExperiment(
            @Parameter(description = Experiments.ID) @PathVariable String id,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait) {
        return awaited(id, wait);
    }

    @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Cancel an experiment",
            description = "The trials that have run stay readable. One that has already ended is left as it is.")
    ExperimentView cancelExperiment(@Parameter(description = Experiments.ID) @PathVariable String id) {
        experiments.cancel(id);
        return experiments.view(id);
    }

    @PatchMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Change an experiment's name, tags or notes")
    ExperimentView relabelExperiment(
            @Parameter(description = Experiments.ID) @PathVariable String id, @Body(Labels.class) JsonNode body) {
        experiments.relabel(id, body);
        return experiments.view(id);
    }

    @PostMapping(path = "/delete", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Delete several experiments, or none if one is unknown")
    Deletion.Answer deleteExperiments(@Body(Deletion.class) JsonNode body) {
        return experiments.deleteAll(body);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete an experiment, running or not, with its trials and traces")
    void deleteExperiment(@Parameter(description = Experiments.ID) @PathVariable String id) {
        experiments.delete(id);
    }

    private CompletableFuture<ExperimentView> awaited(String id, double seconds) {
        return experiments.awaited(id, seconds, () -> experiments.view(id));
    }
}
