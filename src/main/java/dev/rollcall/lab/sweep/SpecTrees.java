package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Works on specs as trees, before they are read. Nodes are shared between rows, so none is ever changed in place. */
final class SpecTrees {
    private SpecTrees() {}

    static boolean isGiven(JsonNode value) {
        return !value.isMissingNode() && !value.isNull();
    }

    /** A typed field as a new object. */
    static ObjectNode settings(JsonNode typed) {
        return typed.isObject() || typed.isMissingNode() ? copy(typed) : object().set(SpecPaths.TYPE, typed);
    }

    /** A spec with the API's own names for its fields and settings. */
    static ObjectNode respelled(JsonNode spec, List<String> known) {
        ObjectNode fields = object();
        renamed(spec, known)
                .forEachEntry((field, value) -> fields.set(field, respelled(new VariedPath(field, null), value)));
        return fields;
    }

    /** The value of a path, with the API's own names for any settings in it. */
    static JsonNode respelled(VariedPath path, JsonNode value) {
        return path.hasSettings() && value.isObject() ? renamed(value, SpecPaths.settingsOf(path.field())) : value;
    }

    /** Names that are unknown or given twice stay as they were typed, for the reader to report. */
    private static JsonNode renamed(JsonNode object, List<String> known) {
        ObjectNode renamed = object();
        object.forEachEntry(
                (name, value) -> renamed.set(TypedText.match(name, known).orElse(name), value));
        return renamed.size() == object.size() ? renamed : object;
    }

    static ObjectNode copy(JsonNode object) {
        ObjectNode copy = object();
        object.forEachEntry(copy::set);
        return copy;
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
