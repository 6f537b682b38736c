package dev.rollcall.service.example;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.context.annotation.Lazy;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Lists the examples. */
@RestController
@Lazy
@Tag(name = "Examples", description = "Requests that show what the service and the paper are about.")
final class ExampleController {
    private final Examples examples = new Examples(Example.packaged());

    @Schema(description = "All the examples.")
    record Examples(
            @Schema(description = "Batches, then experiments, then checks, then batches of checks; each by name.")
            List<Example> items) {}

    @Operation(summary = "List the examples")
    @GetMapping(path = "/api/v1/examples", produces = MediaType.APPLICATION_JSON_VALUE)
    Examples listExamples() {
        return examples;
    }
}
