package dev.rollcall.sweep;

import dev.rollcall.input.Names;
import dev.rollcall.spec.SpecPaths;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The combinations of a batch's axes, each laid over the base as the tree of one spec. The last axis changes fastest. */
record Grid(ObjectNode base, List<Axis> axes) {
    /** The number of combinations, as a double since it may be huge. */
    double size() {
        return axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    }

    /** About how many characters the specs of all rows take, as they were typed. */
    double chars() {
        double perRow = base.toString().length();
        for (Axis axis : axes) {
            perRow += axis.values().stream()
                    .mapToInt(value -> value.toString().length())
                    .average()
                    .orElse(0);
        }
        return perRow * size();
    }

    /** How many rows pass before an axis takes its next value. */
    int stride(int axis) {
        int stride = 1;
        for (Axis later : axes.subList(axis + 1, axes.size())) {
            stride *= later.values().size();
        }
        return stride;
    }

    /** Which of an axis's values a row takes. */
    int indexOn(int axis, int row) {
        return row / stride(axis) % axes.get(axis).values().size();
    }

    JsonNode valueOn(int axis, int row) {
        return axes.get(axis).values().get(indexOn(axis, row));
    }

    /** A varied field replaces the base's whole; a varied setting then goes into it. Nothing is copied deeply. */
    ObjectNode tree(int row) {
        ObjectNode spec = copy(base);
        for (int i = 0; i < axes.size(); i++) {
            if (axes.get(i).setting() == null) {
                spec.set(Names.spelling(spec, axes.get(i).field()), valueOn(i, row));
            }
        }
        for (int i = 0; i < axes.size(); i++) {
            String setting = axes.get(i).setting();
            if (setting != null) {
                String field = Names.spelling(spec, axes.get(i).field());
                ObjectNode typed = copy(spec.path(field));
                if (!spec.path(field).isObject() && spec.has(field)) {
                    typed.set(SpecPaths.TYPE, spec.get(field));
                }
                spec.set(field, typed.set(Names.spelling(typed, setting), valueOn(i, row)));
            }
        }
        return spec;
    }

    static ObjectNode copy(JsonNode object) {
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        object.forEachEntry(copy::set);
        return copy;
    }
}
