package dev.rollcall.bundle;

import dev.rollcall.input.InvalidInputException;
import dev.rollcall.input.Names;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecPaths;
import dev.rollcall.spec.SpecWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A row's parameters, checked against its spec. They label the row in tables and plots, so a changed one would move a
 * true result to a false place.
 *
 * @param values those of the bundle, but the spec's own where the two disagree
 * @param discrepancies a sentence for each disagreement
 */
record Parameters(ObjectNode values, List<String> discrepancies) {
    /** These may have been edited since the batch was made, and change no result. */
    private static final Set<String> LABELS = Set.of("name", "tags", "notes");

    static Parameters check(JsonNode claimed, ExperimentSpec spec) {
        Parameters checked = new Parameters(JsonNodeFactory.instance.objectNode(), new ArrayList<>());
        JsonNode written = claimed.isEmpty() ? claimed : SpecWriter.write(spec);
        claimed.forEachEntry((path, value) -> {
            if (!isPathOfASpec(path)) {
                throw new InvalidInputException(
                        "parameters", "has " + Names.quote(path) + ", which is no part of a spec");
            }
            JsonNode actual = written.at("/" + path.replace('.', '/'));
            List<String> found = LABELS.contains(path) ? List.of() : differences("parameter " + path, actual, value);
            checked.discrepancies.addAll(found);
            checked.values.set(path, found.isEmpty() ? value : actual);
        });
        return checked;
    }

    private static boolean isPathOfASpec(String path) {
        String[] parts = path.split("\\.", 2);
        return SpecPaths.fields().contains(parts[0])
                && (parts.length == 1 || SpecPaths.settingsOf(parts[0]).contains(parts[1]));
    }

    /** Null stands for a default. A typed field may be given by its type alone, or without its defaults. */
    private static List<String> differences(String path, JsonNode actual, JsonNode claimed) {
        if (claimed.isNull() || actual.isMissingNode()) {
            return List.of();
        }
        if (actual.isObject() && claimed.isString()) {
            return Figures.differences(path, actual.path(SpecPaths.TYPE), claimed);
        }
        if (actual instanceof ObjectNode settings && claimed.isObject()) {
            return Figures.differences(path, settings.deepCopy().retain(claimed.propertyNames()), claimed);
        }
        return Figures.differences(path, actual, claimed);
    }
}
