package dev.rollcall.sweep;

import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecSchemas;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Describes a batch request as JSON Schema. */
public final class BatchSchema {
    private BatchSchema() {}

    /** The OpenAPI components of specs, and one more that has the name of {@link BatchSpec}. */
    public static Map<String, ObjectNode> components() {
        Map<String, ObjectNode> components = new LinkedHashMap<>(SpecSchemas.components());
        ObjectNode experiment = Objects.requireNonNull(components.get(ExperimentSpec.class.getSimpleName()));
        components.put(BatchSpec.class.getSimpleName(), batch(experiment.deepCopy()));
        return components;
    }

    private static ObjectNode batch(ObjectNode base) {
        ObjectNode schema = of(
                        "object",
                        "One experiment for each combination of the varied values, up to " + BatchSpec.MAX_ROWS + ".")
                .put("additionalProperties", false);
        ObjectNode fields = schema.putObject("properties");
        fields.set("name", base.get("properties").get("name"));
        base.put(
                        "description",
                        "What all rows share: a spec, which may leave `n` to `vary`. All rows get one seed unless it is varied.")
                .remove("required");
        fields.set("base", base);
        ObjectNode values = of("array", "The values to try.");
        values.putObject("items");
        fields.set(
                "vary",
                of(
                                "object",
                                "For each field, or setting such as `leaders.probability`, the values to try in place of the base's."
                                        + " The last one changes fastest.")
                        .set("additionalProperties", values));
        return schema;
    }

    private static ObjectNode of(String type, String description) {
        return JsonNodeFactory.instance.objectNode().put("type", type).put("description", description);
    }
}
