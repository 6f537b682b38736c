package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.sweep.Plan;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a batch would come to. A form asks while it is being filled in, so faults are an answer and no refusal. */
@Schema(description = "What would become of a batch.")
record BatchPreview(
        @Schema(description = "How many rows it would have. Null if it would be refused.") @Nullable
        Integer size,

        @Schema(description = "How many rows `skipInvalid` would leave out.")
        int skippedCount,

        @Schema(description = "Why it would be refused. Empty otherwise.")
        List<InputFault> errors,

        @Schema(
                description = "What `baseline` could be: up to " + MOST_VALUES
                        + " values of each path that has several. Empty for checks.")
        List<String> baselines) {
    private static final int MOST_VALUES = 100;

    /** A baseline has to fit into a URL. */
    private static final int LONGEST_VALUE = 500;

    static BatchPreview of(Supplier<Plan<?>> reader) {
        try {
            Plan<?> plan = reader.get();
            List<String> baselines = plan.kind().hasTrials() ? baselinesOf(plan) : List.of();
            return new BatchPreview(plan.size(), plan.skipped().size(), List.of(), baselines);
        } catch (InvalidInputException refused) {
            return new BatchPreview(null, 0, refused.faults(), List.of());
        }
    }

    private static List<String> baselinesOf(Plan<?> batch) {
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
