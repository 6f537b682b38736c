package dev.rollcall.lab.batch;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.table.FlatSpec;
import dev.rollcall.lab.terms.SpecTerms;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Finds the paths at which the specs of some experiments differ. */
public final class VariedSettings {
    /** A longer spec is not read again for each path, and none of its values counts as a default. */
    private static final int MOST_CHARS_PROBED = 16_384;

    private static final List<String> SAMPLING = List.of("seed", "trials", "precision");

    private final Map<String, Map<String, JsonNode>> valuesById = new LinkedHashMap<>();
    private final Map<String, String> shortSpecs = new HashMap<>();

    public void add(String id, String spec) {
        valuesById.put(id, valuesIn(spec));
        if (spec.length() <= MOST_CHARS_PROBED) {
            shortSpecs.put(id, spec);
        }
    }

    /** With the share that the impersonated stay under, which a spec leaves unsaid where it is the model's own. */
    private static Map<String, JsonNode> valuesIn(String spec) {
        Map<String, JsonNode> values = FlatSpec.of(JsonMapper.shared().readTree(spec));
        SpecTerms model = SpecTerms.of(spec);
        if (model.below() != null) {
            values.put(model.belowPath(), model.at(model.belowPath()));
        }
        return values;
    }

    public List<String> paths() {
        return valuesById.values().stream()
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .filter(this::differs)
                .toList();
    }

    /** The paths that someone chose to vary: not the defaults that follow others, nor the sampling unless that is all. */
    public List<String> axes() {
        List<String> chosen = paths().stream()
                .filter(path -> !valuesById.keySet().stream().allMatch(id -> hasDefaultAt(id, path)))
                .toList();
        List<String> settings =
                chosen.stream().filter(path -> !SAMPLING.contains(path)).toList();
        return settings.isEmpty() ? chosen : settings;
    }

    /** One spec's values, with null where it has no such field. */
    public JsonNode values(String id, List<String> paths) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        paths.forEach(path -> values.set(path, valuesOf(id).get(path)));
        return Cells.withFractions(values);
    }

    private Map<String, JsonNode> valuesOf(String id) {
        return Objects.requireNonNull(valuesById.get(id));
    }

    private boolean differs(String path) {
        return valuesById.values().stream()
                        .map(values -> values.get(path))
                        .distinct()
                        .count()
                > 1;
    }

    /** Whether the spec would be the same there, had it left the path out. */
    private boolean hasDefaultAt(String id, String path) {
        JsonNode value = valuesOf(id).get(path);
        String spec = shortSpecs.get(id);
        if (value == null || spec == null) {
            return value == null;
        }
        ObjectNode without = (ObjectNode) JsonMapper.shared().readTree(spec);
        String[] parts = path.split("\\.", 2);
        if (without.get(parts[0]) instanceof ObjectNode typed) {
            typed.remove(parts.length == 1 ? SpecPaths.TYPE : parts[1]);
        } else {
            without.remove(path);
        }
        try {
            return value.equals(valuesIn(SpecWriter.toJson(SpecReader.fromJson(without.toString())))
                    .get(path));
        } catch (InvalidInputException required) {
            return false;
        }
    }
}
