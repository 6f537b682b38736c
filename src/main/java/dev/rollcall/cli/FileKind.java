package dev.rollcall.cli;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.sweep.Sweep;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Tells what a file asks for if it does not say so itself. The service knows that by the route. */
final class FileKind {
    private FileKind() {}

    /** @param remark is told what was chosen, and how to choose, if the fields would do for either kind of job */
    static Kind of(JsonNode document, String fileName, Consumer<String> remark) {
        boolean sweep = isSweep(document);
        List<JsonNode> specs = !sweep
                ? List.of(document)
                : Sweep.PARTS.stream()
                        .map(part -> field(document, part))
                        .flatMap(part -> part.isArray() ? part.valueStream() : Stream.of(part))
                        .toList();
        Kind sampled = sweep ? Kind.BATCH : Kind.EXPERIMENT;
        Kind checked = sweep ? Kind.CHECK_BATCH : Kind.CHECK;
        if (hasAny(specs, List.of("everyN"))) {
            return checked;
        }
        if (hasAny(specs, CheckRequest.ONLY_IN_EXPERIMENTS)) {
            return sampled;
        }
        if (hasAny(specs, CheckRequest.ONLY_IN_CHECKS)) {
            return checked;
        }
        if (fileName.toLowerCase(Locale.ROOT).startsWith("check")) {
            remark.accept("Taken as " + (sweep ? "a batch of checks" : "a check")
                    + ", since the file's name starts with 'check'. For trials, add " + waysToSay(sampled));
            return checked;
        }
        remark.accept("Taken as " + (sweep ? "a batch of experiments" : "an experiment")
                + ", which runs some trials. To check every execution, add " + waysToSay(checked));
        return sampled;
    }

    static boolean isSweep(JsonNode document) {
        return document.propertyNames().stream()
                .anyMatch(key -> TypedText.match(key, Sweep.PARTS).isPresent());
    }

    /** However it is spelled. */
    static JsonNode field(JsonNode object, String name) {
        return object.path(TypedText.spelling(object, name));
    }

    private static String waysToSay(Kind kind) {
        return "--kind " + kind + ", or kind: " + kind + " in the file.";
    }

    /** A path such as {@code adversary.type} counts as its field. */
    private static boolean hasAny(List<JsonNode> specs, List<String> fields) {
        return specs.stream()
                .flatMap(JsonNode::propertyStream)
                .filter(entry -> !entry.getValue().isNull())
                .anyMatch(entry -> TypedText.match(entry.getKey().split("\\.", 2)[0], fields)
                        .isPresent());
    }
}
