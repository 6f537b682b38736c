package dev.rollcall.cli;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.sweep.BatchSpec;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** What a file asks for. The service knows it by the route, and the command line must tell from the file. */
enum Kind {
    EXPERIMENT,
    BATCH,
    CHECK;

    private static final List<String> OF_CHECKS_ONLY = List.of("values", "impersonated", "below");

    private static final List<String> OF_EXPERIMENTS_ONLY = List.of(
            "trials", "precision", "seed", "maxRounds", "inputs", "participation", "corruption", "adversary", "coins");

    static Kind of(JsonNode document, String fileName) {
        if (BatchSpec.isBatch(document)) {
            return BATCH;
        }
        if (hasAny(document, OF_EXPERIMENTS_ONLY)) {
            return EXPERIMENT;
        }
        return hasAny(document, OF_CHECKS_ONLY)
                        || fileName.toLowerCase(Locale.ROOT).startsWith("check")
                ? CHECK
                : EXPERIMENT;
    }

    private static boolean hasAny(JsonNode document, List<String> fields) {
        return fields.stream().anyMatch(field -> document.hasNonNull(TypedText.spelling(document, field)));
    }
}
