package dev.rollcall.cli;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.sweep.CheckBatchSpec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What a file asks for. The service knows it by the route, and the command line must tell from the file. */
enum Kind {
    EXPERIMENT,
    BATCH,
    CHECK,
    CHECK_BATCH;

    private static final List<String> OF_EXPERIMENTS_ONLY = List.of(
            "trials", "precision", "seed", "maxRounds", "inputs", "participation", "corruption", "adversary", "coins");

    /**
     * The kind of a file whose fields would do for two.
     *
     * @param remark tells the user what was chosen, and how to choose
     */
    record Guess(Kind kind, String remark) {}

    /** Empty if the fields leave it open. */
    static Optional<Kind> shownBy(JsonNode document) {
        if (BatchSpec.isBatch(document)) {
            if (CheckBatchSpec.isCheckBatch(document)) {
                return Optional.of(CHECK_BATCH);
            }
            Stream<JsonNode> parts = Stream.concat(
                    Stream.of(field(document, "base"), field(document, "vary")),
                    field(document, "cases").valueStream());
            return parts.anyMatch(part -> hasAny(part, OF_EXPERIMENTS_ONLY)) ? Optional.of(BATCH) : Optional.empty();
        }
        if (hasAny(document, List.of("everyN"))) {
            return Optional.of(CHECK);
        }
        if (hasAny(document, OF_EXPERIMENTS_ONLY)) {
            return Optional.of(EXPERIMENT);
        }
        return hasAny(document, CheckRequest.ONLY_IN_CHECKS) ? Optional.of(CHECK) : Optional.empty();
    }

    static Guess guess(JsonNode document, String fileName) {
        if (BatchSpec.isBatch(document)) {
            return new Guess(BATCH, "Taken as a batch of experiments. For a sweep of checks, add --kind check-batch.");
        }
        return fileName.toLowerCase(Locale.ROOT).startsWith("check")
                ? new Guess(
                        CHECK,
                        "Taken as a check, since the file's name starts with 'check'. For trials, add --kind experiment.")
                : new Guess(
                        EXPERIMENT,
                        "Taken as an experiment, which runs some trials. To check every execution, add --kind check.");
    }

    boolean isOfChecks() {
        return this == CHECK || this == CHECK_BATCH;
    }

    @Override
    public String toString() {
        return TypedText.of(this);
    }

    /** However it is spelled. */
    static JsonNode field(JsonNode object, String name) {
        return object.path(TypedText.spelling(object, name));
    }

    /** A path such as {@code adversary.type} counts as its field. */
    private static boolean hasAny(JsonNode object, List<String> fields) {
        return object.propertyStream()
                .filter(entry -> !entry.getValue().isNull())
                .anyMatch(entry -> TypedText.match(entry.getKey().split("\\.", 2)[0], fields)
                        .isPresent());
    }
}
