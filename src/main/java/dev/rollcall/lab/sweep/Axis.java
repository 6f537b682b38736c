package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * One entry of a batch's {@code vary}: a path, and the values to try there.
 *
 * @param range what the values were made from, unless they were listed
 */
record Axis(
        VariedPath path, List<JsonNode> values, @Nullable ValueRange range) implements Dimension {
    /** The axes that are not at fault. {@code {"a": {"b": [...]}}} is read as {@code {"a.b": [...]}}. */
    static List<Axis> readAll(Field vary) {
        List<Axis> axes = new ArrayList<>();
        vary.object().node().forEachEntry((key, listed) -> add(axes, vary, key, listed));
        return axes;
    }

    private static void add(List<Axis> axes, Field vary, String key, JsonNode listed) {
        VariedPath path = VariedPath.read(vary, key, listed);
        if (path == null) {
            return;
        }
        Field field = vary.child(path.toString(), listed);
        if (listed.isNull() || (listed.isContainer() && listed.isEmpty())) {
            field.fault("must list at least one value");
        } else if (listed.isObject() && path.hasSettings()) {
            listed.forEachEntry((setting, nested) -> add(axes, vary, path + "." + setting, nested));
        } else if (axes.stream().anyMatch(other -> other.path().equals(path))) {
            field.fault("is given twice; keep one");
        } else if (listed.isObject()) {
            ValueRange range = ValueRange.read(field);
            if (range != null) {
                axes.add(new Axis(path, range.values(), range));
            }
        } else {
            List<JsonNode> values = (listed.isArray() ? listed.values() : List.of(listed))
                    .stream().map(value -> SpecTrees.respelled(path, value)).toList();
            if (path.field().equals("seed") && values.stream().anyMatch(JsonNode::isNull)) {
                field.fault("must list seeds, not null");
            } else {
                axes.add(new Axis(path, values, null));
            }
        }
    }

    /** The range or the values, as a request has them. */
    JsonNode toJson(Spellings spellings) {
        if (range != null) {
            return range.toJson();
        }
        ArrayNode listed = JsonNodeFactory.instance.arrayNode();
        values.forEach(value -> listed.add(spellings.tidy(path, value)));
        return listed;
    }

    @Override
    public List<VariedPath> paths() {
        return List.of(path);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Map<VariedPath, JsonNode> alternative(int index) {
        return Map.of(path, values.get(index));
    }

    @Override
    public String place(int index, VariedPath given) {
        return "vary." + path + "[" + index + "]";
    }
}
