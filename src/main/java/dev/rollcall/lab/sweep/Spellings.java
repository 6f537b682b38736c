package dev.rollcall.lab.sweep;

import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/** How the API writes the values of one request, such as 7 for {@code "7"}, as learnt from the rows that have them. */
final class Spellings {
    private record Given(VariedPath path, JsonNode value) {}

    private final Map<Given, JsonNode> learnt = new HashMap<>();

    /** Compares the tree of a row with the spec that was written from it. */
    void learn(ObjectNode tree, JsonNode written) {
        tree.forEachEntry((field, value) -> {
            if (new VariedPath(field, null).hasSettings()) {
                learn(new VariedPath(field, SpecPaths.TYPE), tree, written);
                value.forEachEntry((setting, part) -> learn(new VariedPath(field, setting), tree, written));
            } else {
                learn(new VariedPath(field, null), tree, written);
            }
        });
    }

    /** A default may differ between rows, so it is not learnt, unless it is a field's type. */
    private void learn(VariedPath path, ObjectNode tree, JsonNode written) {
        JsonNode given = path.in(tree);
        if (!given.isNull() && !path.in(written).isMissingNode()) {
            learnt.computeIfAbsent(new Given(path, given), key -> spelled(given, path.in(written)));
        }
    }

    /** What was typed as a fraction stays one, though a spec may keep it as the nearest double. */
    private static JsonNode spelled(JsonNode given, JsonNode written) {
        return given.isString() && given.stringValue().contains("/") ? Cells.withFractions(written) : written;
    }

    /** A value of the request as the API writes it, without defaults. What no row has stays as it was typed. */
    JsonNode tidy(VariedPath path, JsonNode given) {
        return SpecTrees.isGiven(given)
                ? partByPart(path, given, (part, value) -> learnt.getOrDefault(new Given(part, value), value))
                : given;
    }

    /** What a row ran with at a path. Of a typed field it has the type, and only the settings that were given. */
    static JsonNode asRun(VariedPath path, JsonNode given, JsonNode written) {
        return path.in(written).isMissingNode()
                ? NullNode.getInstance()
                : partByPart(path, given, (part, value) -> spelled(value, part.in(written)));
    }

    private static JsonNode partByPart(
            VariedPath path, JsonNode given, BiFunction<VariedPath, JsonNode, JsonNode> spelling) {
        if (!path.hasSettings()) {
            return spelling.apply(path, given);
        }
        ObjectNode parts = SpecTrees.object().set(SpecPaths.TYPE, MissingNode.getInstance());
        SpecTrees.settings(given).forEachEntry((setting, value) -> {
            if (SpecTrees.isGiven(value)) {
                parts.set(setting, value);
            }
        });
        ObjectNode spelled = SpecTrees.object();
        parts.forEachEntry((setting, value) -> {
            JsonNode written = spelling.apply(new VariedPath(path.field(), setting), value);
            if (SpecTrees.isGiven(written)) {
                spelled.set(setting, written);
            }
        });
        if (SpecPaths.isTyped(path.field()) && spelled.size() == 1 && spelled.has(SpecPaths.TYPE)) {
            return spelled.get(SpecPaths.TYPE);
        }
        return spelled;
    }
}
