package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.service.platform.web.Body;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Says what a batch would come to. A form asks while it is being filled in, so faults are an answer and no refusal. */
@RestController
@Tag(name = "Batches")
class BatchPreviewController {
    private static final int MOST_VALUES = 100;

    /** A baseline has to fit into a URL. */
    private static final int LONGEST_VALUE = 500;

    @Schema(name = "BatchPreview", description = "What would become of a batch.")
    record Preview(
            @Schema(description = "How many rows it would have. Null if it would be refused.") @Nullable
            Integer size,

            @Schema(description = "How many rows `skipInvalid` would leave out.")
            int skippedCount,

            @Schema(description = "Why it would be refused. Empty otherwise.")
            List<InputFault> errors,

            @Schema(
                    description =
                            "What `baseline` could be: up to " + MOST_VALUES + " values of each path that has several.")
            List<String> baselines) {}

    @PostMapping(path = Batches.ROUTE + "/preview", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Count the rows of a batch, without storing or running it")
    Preview previewBatch(@Body(BatchSpec.class) JsonNode body) {
        try {
            BatchSpec batch = BatchSpec.read(body);
            return new Preview(batch.size(), batch.skipped().size(), List.of(), baselines(batch));
        } catch (InvalidInputException refused) {
            return new Preview(null, 0, refused.faults(), List.of());
        }
    }

    private static List<String> baselines(BatchSpec batch) {
        Map<String, Set<String>> byPath = new LinkedHashMap<>();
        for (var row : batch.rows()) {
            row.parameters().forEachEntry((path, value) -> {
                Set<String> found = byPath.computeIfAbsent(path, unused -> new LinkedHashSet<>());
                String text = Baseline.textOf(value);
                if (!value.isNull() && found.size() < MOST_VALUES && text.length() <= LONGEST_VALUE) {
                    found.add(new Baseline(path, text).toString());
                }
            });
        }
        return byPath.values().stream()
                .filter(found -> found.size() > 1)
                .flatMap(Set::stream)
                .toList();
    }
}
