package dev.rollcall.lab.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The combinations of a batch's dimensions, numbered from 0, each laid over the base as the tree of one spec. The last
 * dimension changes fastest.
 */
record Grid(ObjectNode base, List<Dimension> dimensions) {
    List<VariedPath> paths() {
        return dimensions.stream().flatMap(each -> each.paths().stream()).toList();
    }

    /** The number of combinations, as a double since it may be huge. */
    double size() {
        return dimensions.stream().mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b);
    }

    /** About how many characters the specs of all combinations take, as they were typed. */
    double chars() {
        double perRow = base.toString().length();
        for (Dimension dimension : dimensions) {
            perRow += IntStream.range(0, dimension.size())
                    .map(index -> dimension.alternative(index).values().stream()
                            .mapToInt(value -> value.toString().length())
                            .sum())
                    .average()
                    .orElse(0);
        }
        return perRow * size();
    }

    /** Which of a dimension's alternatives a combination takes. */
    int indexOn(int dimension, int combination) {
        int stride = 1;
        for (Dimension later : dimensions.subList(dimension + 1, dimensions.size())) {
            stride *= later.size();
        }
        return combination / stride % dimensions.get(dimension).size();
    }

    /** The values that a combination puts in place of the base's. */
    Map<VariedPath, JsonNode> values(int combination) {
        Map<VariedPath, JsonNode> values = new LinkedHashMap<>();
        for (int i = 0; i < dimensions.size(); i++) {
            values.putAll(dimensions.get(i).alternative(indexOn(i, combination)));
        }
        return values;
    }

    /** A varied field replaces the base's whole; a varied setting then goes into it. Nothing is copied deeply. */
    ObjectNode tree(int combination) {
        Map<VariedPath, JsonNode> values = values(combination);
        ObjectNode spec = SpecTrees.copy(base);
        values.forEach((path, value) -> {
            if (path.setting() == null) {
                spec.set(path.field(), value);
            }
        });
        values.forEach((path, value) -> {
            if (path.setting() != null) {
                spec.set(
                        path.field(),
                        SpecTrees.settings(spec.path(path.field())).set(path.setting(), value));
            }
        });
        return spec;
    }
}
