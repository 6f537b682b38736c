package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A batch's {@code cases}: sets of values that belong together. A case leaves the paths that it lacks to the base. */
record Cases(List<VariedPath> paths, List<Map<VariedPath, JsonNode>> cases) implements Dimension {
    /** Null if there are none, or if they are too much at fault. */
    static @Nullable Cases read(Field field, List<Axis> axes, List<String> fields) {
        List<VariedPath> taken = axes.stream().map(Axis::path).toList();
        List<Map<VariedPath, JsonNode>> cases = field.list(Sweep.MAX_ROWS, each -> readCase(each, taken, fields));
        if (cases == null) {
            return null;
        }
        if (cases.isEmpty()) {
            field.fault("must list at least one case");
            return null;
        }
        return new Cases(
                cases.stream()
                        .flatMap(each -> each.keySet().stream())
                        .distinct()
                        .toList(),
                cases);
    }

    private static Map<VariedPath, JsonNode> readCase(Field each, List<VariedPath> taken, List<String> fields) {
        Map<VariedPath, JsonNode> values = new LinkedHashMap<>();
        each.object().node().forEachEntry((key, value) -> {
            VariedPath path = VariedPath.read(each, key, value, fields);
            if (path == null) {
                return;
            }
            Field field = each.child(path.toString(), value);
            if (taken.contains(path)) {
                field.fault("is in both cases and vary; keep it in one");
            } else if (values.containsKey(path)) {
                field.fault("is given twice; keep one");
            } else if (path.field().equals("seed") && value.isNull()) {
                field.fault("must be a seed, not null");
            } else {
                values.put(path, SpecTrees.respelled(path, value));
            }
        });
        return values;
    }

    /** As a request has them. */
    JsonNode toJson(Spellings spellings) {
        ArrayNode listed = JsonNodeFactory.instance.arrayNode();
        for (Map<VariedPath, JsonNode> each : cases) {
            ObjectNode values = listed.addObject();
            each.forEach((path, value) -> values.set(path.toString(), spellings.tidy(path, value)));
        }
        return listed;
    }

    @Override
    public int size() {
        return cases.size();
    }

    @Override
    public Map<VariedPath, JsonNode> alternative(int index) {
        return cases.get(index);
    }

    @Override
    public String place(int index, VariedPath path) {
        return "cases[" + index + "]." + path;
    }
}
