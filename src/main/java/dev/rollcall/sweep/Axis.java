package dev.rollcall.sweep;

import dev.rollcall.input.Field;
import dev.rollcall.input.Names;
import dev.rollcall.spec.SpecPaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One entry of a batch's {@code vary}: a field of the spec, or one setting of a typed field, and its values. */
record Axis(String field, @Nullable String setting, List<JsonNode> values) {
    String path() {
        return setting == null ? field : field + "." + setting;
    }

    /** The axes that are not at fault. {@code {"a": {"b": [...]}}} is read as {@code {"a.b": [...]}}. */
    static List<Axis> readAll(Field vary) {
        List<Axis> axes = new ArrayList<>();
        vary.object().node().forEachEntry((path, values) -> {
            if (values.isObject() && !values.isEmpty()) {
                values.forEachEntry((setting, nested) -> add(axes, vary, path + "." + setting, nested));
            } else {
                add(axes, vary, path, values);
            }
        });
        return axes;
    }

    private static void add(List<Axis> axes, Field vary, String typedPath, JsonNode listed) {
        List<JsonNode> values = listed.isArray() ? List.copyOf(listed.values()) : List.of(listed);
        Axis axis;
        try {
            axis = resolve(typedPath, values);
        } catch (IllegalArgumentException unknown) {
            vary.child(Names.shorten(typedPath), listed).fault(String.valueOf(unknown.getMessage()));
            return;
        }
        Field field = vary.child(axis.path(), listed);
        if (axes.stream().anyMatch(other -> other.path().equals(axis.path()))) {
            field.fault("is given twice; keep one");
        } else if (values.isEmpty() || listed.isNull() || listed.isObject()) {
            field.fault("must list at least one value");
        } else if (axis.field().equals("seed") && values.stream().anyMatch(JsonNode::isNull)) {
            field.fault("must list seeds, not null");
        } else {
            axes.add(axis);
        }
    }

    private static Axis resolve(String typedPath, List<JsonNode> values) {
        String[] parts = typedPath.split("\\.", 2);
        String field = known("field", parts[0], SpecPaths.fields());
        if (parts.length == 1) {
            return new Axis(field, null, values);
        }
        List<String> settings = SpecPaths.settingsOf(field);
        if (settings.isEmpty()) {
            throw new IllegalArgumentException(field + " has no settings; vary it as a whole");
        }
        return new Axis(field, known("setting", parts[1], settings), values);
    }

    private static String known(String kind, String typed, List<String> names) {
        return Names.match(typed, names)
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown(kind, typed, names)));
    }
}
