package dev.rollcall.service.shrink;

import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.service.platform.queue.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The route that shrinks a trial. */
@RestController
@Tag(name = "Trials")
class ShrinkController {
    private static final String MINIMAL = "Rollcall-Minimal";
    private static final String KEPT = "Rollcall-Property";
    private static final String OTHERS = "Rollcall-Other-Properties";
    private static final int DEFAULT_SECONDS = 30;
    private static final int MOST_SECONDS = 300;

    private final Shrinks shrinks;

    ShrinkController(Shrinks shrinks) {
        this.shrinks = shrinks;
    }

    @PostMapping(path = "/api/v1/experiments/{id}/trials/{k}/shrink", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Cut a violating trial down to a minimal script",
            description = "A trial that breaks no property gets a 409, and one that is too large a 413.")
    @ApiResponse(
            responseCode = "200",
            description = "A scripted spec that breaks the chosen property, and from which no send, message, recipient "
                    + "or round can be removed.",
            headers = {
                @Header(
                        name = MINIMAL,
                        description = "False if the time was up first. The script still breaks the property.",
                        schema = @Schema(type = "boolean")),
                @Header(
                        name = KEPT,
                        description = "The property that the script breaks.",
                        schema = @Schema(type = "string")),
                @Header(
                        name = OTHERS,
                        description =
                                "The others that the trial breaks, separated by commas. Each can be kept instead.",
                        schema = @Schema(type = "string"))
            },
            content = @Content(schema = @Schema(implementation = ExperimentSpec.class)))
    ResponseEntity<JsonNode> shrinkTrial(
            @Parameter(description = "The experiment's id.") @PathVariable String id,
            @Parameter(description = "The trial's number, from 1.") @PathVariable int k,
            @Parameter(
                            description =
                                    "The property to keep broken, as results name it. By default it is the one with which the experiment's name ends, as a counterexample's does, or else the one that broke first.")
                    @RequestParam(required = false)
                    @Nullable
                    String property,
            @Parameter(
                            description = "The most seconds to spend. 0 stands for " + DEFAULT_SECONDS
                                    + ", and more than " + MOST_SECONDS + " are never spent.")
                    @RequestParam(defaultValue = "0")
                    @Min(0)
                    @Max(Waiting.MAX_SECONDS)
                    double wait) {
        double seconds = wait > 0 ? Math.min(wait, MOST_SECONDS) : DEFAULT_SECONDS;
        Shrinks.Shrunk answer = shrinks.shrink(id, k, property, Duration.ofMillis((long) (seconds * 1000)));
        Counterexample shrunk = answer.counterexample();
        String name = "Trial " + k + " of experiment " + id + (shrunk.minimal() ? ", shrunk" : ", only partly shrunk")
                + ": breaks " + shrunk.violation().broken();
        return ResponseEntity.ok()
                .header(MINIMAL, Boolean.toString(shrunk.minimal()))
                .header(KEPT, shrunk.violation().broken().toString())
                .header(OTHERS, StringUtils.join(answer.others(), ", "))
                .body(SpecWriter.write(new ExperimentSpec(name, List.of(), 1, shrunk.script())));
    }
}
