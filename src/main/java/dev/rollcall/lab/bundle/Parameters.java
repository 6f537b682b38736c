package dev.rollcall.lab.bundle;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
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

    /** How near to a whole number of processors a fraction came, if the upgrade of an archive replaced it. */
    private static final double NEARLY_WHOLE = 2e-9;

    static Parameters check(JsonNode claimed, ExperimentSpec spec) {
        Parameters checked = new Parameters(JsonNodeFactory.instance.objectNode(), new ArrayList<>());
        if (claimed.isEmpty()) {
            return checked;
        }
        ObjectNode written = SpecWriter.write(spec);
        claimed.forEachEntry((path, value) -> {
            List<String> found = differences(path, value, written);
            JsonNode actual = valueAt(path, written);
            checked.discrepancies.addAll(found);
            checked.values.set(path, found.isEmpty() ? value : actual.isMissingNode() ? null : actual);
        });
        return checked;
    }

    /** Null stands for a default or an unused setting. A typed field may be given by its type, or by some settings. */
    private static List<String> differences(String path, JsonNode claimed, ObjectNode written) {
        if (!isPathOfASpec(path)) {
            throw new InvalidInputException(
                    "parameters", "has " + TypedText.quote(path) + ", which is no part of a spec");
        }
        JsonNode actual = valueAt(path, written);
        if (claimed.isNull()
                || LABELS.contains(path)
                || (actual.isMissingNode() && goesWithoutSaying(path, claimed, written))) {
            return List.of();
        }
        if (actual.isObject() && claimed.isObject()) {
            return claimed.propertyStream()
                    .flatMap(
                            setting -> differences(path + "." + setting.getKey(), setting.getValue(), written).stream())
                    .toList();
        }
        return Figures.differences(
                "parameter " + path, actual.isObject() ? actual.path(SpecPaths.TYPE) : actual, claimed);
    }

    /** Whether a value that the written spec leaves out is the one that it ran with. */
    private static boolean goesWithoutSaying(String path, JsonNode value, ObjectNode written) {
        JsonNode count = valueAt("corruption.count", written);
        if (path.equals("corruption.fraction") && value.isNumber() && count.isNumber()) {
            // The first release rounded such a fraction down, and its experiments keep the count that they ran with.
            double product =
                    value.numberValue().doubleValue() * written.path("n").intValue();
            return Math.abs(product - (count.intValue() + 1)) <= NEARLY_WHOLE;
        }
        ObjectNode said = written.deepCopy();
        int dot = path.indexOf('.');
        (dot < 0 ? said : said.withObjectProperty(path.substring(0, dot))).set(path.substring(dot + 1), value);
        try {
            return SpecWriter.write(SpecReader.read(said)).equals(written);
        } catch (InvalidInputException atOdds) {
            return false;
        }
    }

    private static JsonNode valueAt(String path, JsonNode written) {
        return written.at("/" + path.replace('.', '/'));
    }

    private static boolean isPathOfASpec(String path) {
        String[] parts = path.split("\\.", 2);
        return SpecPaths.fields().contains(parts[0])
                && (parts.length == 1 || SpecPaths.settingsOf(parts[0]).contains(parts[1]));
    }
}
