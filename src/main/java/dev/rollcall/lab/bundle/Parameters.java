package dev.rollcall.lab.bundle;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

    /**
     * A path that the row lacks gets the spec's value.
     *
     * @param varied the paths of all rows, each with whether it is a difference to lack it
     * @param version that of the row's result
     */
    static <S> Parameters check(JsonNode claimed, Map<String, Boolean> varied, S spec, JobKind<S> kind, int version) {
        Parameters checked = new Parameters(JsonNodeFactory.instance.objectNode(), new ArrayList<>());
        Set<String> paths = new LinkedHashSet<>(claimed.propertyNames());
        paths.addAll(varied.keySet());
        if (paths.isEmpty()) {
            return checked;
        }
        ObjectNode written = kind.written(spec);
        for (String path : paths) {
            List<String> found = claimed.has(path) || varied.getOrDefault(path, false)
                    ? differences(
                            path, OlderResults.parameter(path, claimed.path(path), version, written), written, kind)
                    : List.of();
            JsonNode value = found.isEmpty() && claimed.has(path) ? claimed.path(path) : Field.valueAt(path, written);
            checked.discrepancies.addAll(found);
            checked.values.set(path, value.isMissingNode() ? null : value);
        }
        return checked;
    }

    /** Null says that the row has no use for a path. A typed field may be given by its type, alone or with settings. */
    private static <S> List<String> differences(String path, JsonNode claimed, ObjectNode written, JobKind<S> kind) {
        String[] parts = path.split("\\.", 2);
        if (!kind.fields().contains(parts[0])
                || (parts.length == 2 && !SpecPaths.settingsOf(parts[0]).contains(parts[1]))) {
            throw new InvalidInputException(
                    "parameters", "has " + TypedText.quote(path) + ", which is no part of a spec");
        }
        JsonNode actual = Field.valueAt(path, written);
        // A label may have been edited since the batch was made, and changes no result.
        if (Labels.FIELDS.contains(path)
                || (actual.isMissingNode()
                        && (Figures.isAbsent(claimed) || goesWithoutSaying(path, claimed, written, kind)))) {
            return List.of();
        }
        boolean typed = actual.has(SpecPaths.TYPE);
        if (actual.isObject() && claimed.isObject()) {
            Set<String> settings = new LinkedHashSet<>(typed ? List.of(SpecPaths.TYPE) : List.of());
            settings.addAll(claimed.propertyNames());
            return settings.stream()
                    .flatMap(name -> differences(path + "." + name, claimed.path(name), written, kind).stream())
                    .toList();
        }
        JsonNode own = typed ? actual.path(SpecPaths.TYPE) : claimed.isString() ? Cells.withFractions(actual) : actual;
        return Figures.differences("parameter " + path, own, claimed);
    }

    /** Whether a value that the written spec leaves out is the one that it ran with. */
    private static <S> boolean goesWithoutSaying(String path, JsonNode value, ObjectNode written, JobKind<S> kind) {
        ObjectNode said = written.deepCopy();
        int dot = path.indexOf('.');
        (dot < 0 ? said : said.withObjectProperty(path.substring(0, dot))).set(path.substring(dot + 1), value);
        try {
            return kind.written(kind.read(said, new Reading())).equals(written);
        } catch (InvalidInputException atOdds) {
            return false;
        }
    }
}
