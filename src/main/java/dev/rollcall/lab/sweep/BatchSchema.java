package dev.rollcall.lab.sweep;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecSchemas;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Describes a batch request as JSON Schema. */
public final class BatchSchema {
    /** The name of the schema of a batch of checks. */
    public static final String OF_CHECKS = "CheckBatchSpec";

    private BatchSchema() {}

    /** The OpenAPI components of specs, and one more that has the name of {@link BatchSpec}. */
    public static Map<String, ObjectNode> components() {
        Map<String, ObjectNode> components = new LinkedHashMap<>(SpecSchemas.components());
        ObjectNode experiment = Objects.requireNonNull(components.get(ExperimentSpec.class.getSimpleName()));
        components.put(BatchSpec.class.getSimpleName(), sweepOf(JobKind.EXPERIMENTS, experiment.deepCopy()));
        ObjectNode alone = experiment.deepCopy();
        alone.withObjectProperty("properties").set(Kind.FIELD, kindField(Kind.EXPERIMENT));
        components.put(ExperimentSpec.class.getSimpleName(), alone);
        return components;
    }

    /** The field by which a request says that it is of this kind. */
    public static ObjectNode kindField(Kind kind) {
        ObjectNode field =
                of("string", "Says what this request is, so that no other route or command takes it for another.");
        field.putArray("enum").add(kind.toString());
        return field;
    }

    /** The request of a batch of such jobs. It takes over {@code base}, their schema. */
    public static ObjectNode sweepOf(JobKind<?> kind, ObjectNode base) {
        ObjectNode schema = of(
                        "object",
                        "One " + kind.single() + " for each combination of the varied values, up to " + Sweep.MAX_ROWS
                                + ".")
                .put("additionalProperties", false);
        ObjectNode fields = schema.putObject("properties").set(Kind.FIELD, kindField(kind.batch()));
        for (String label : Labels.FIELDS) {
            fields.set(label, base.get("properties").get(label));
        }
        base.put(
                        "description",
                        "What all rows share: a spec, which may leave `n` to `vary`."
                                + (kind.hasTrials() ? " All rows get one seed unless it is varied." : "")
                                + " A row drops the settings that only other rows have a use for.")
                .remove("required");
        fields.set("base", base);
        ObjectNode listed = of("array", "The values to try, and ranges of them. `null` stands for the default.");
        listed.putObject("items");
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        values.putArray("anyOf").add(listed).add(range());
        fields.set(
                "vary",
                of(
                                "object",
                                "For each field, or setting such as `leaders.probability`, the values to try in place of the base's."
                                        + " The last one changes fastest.")
                        .set("additionalProperties", values));
        fields.set(
                "cases",
                of("array", "Values that belong together. Each case is crossed with `vary`.")
                        .set("items", of("object", "A value for each of some paths that are not in `vary`.")));
        fields.set(
                "skipInvalid",
                of("boolean", "Whether to leave out the rows that the model forbids, and list them in `skipped`.")
                        .put("default", false));
        return schema;
    }

    private static ObjectNode range() {
        ObjectNode range =
                of("object", "A range of numbers, computed in decimals.").put("additionalProperties", false);
        range.putArray("required").add("from").add("to");
        range.putObject("properties")
                .set("from", of("number", "The first value."))
                .set("to", of("number", "The last value, or the bound that no value passes."))
                .set("step", of("number", "What is added for each further value. By default 1."))
                .set("factor", of("number", "In place of `step`: what each further value is multiplied by."));
        return range;
    }

    private static ObjectNode of(String type, String description) {
        return JsonNodeFactory.instance.objectNode().put("type", type).put("description", description);
    }
}
