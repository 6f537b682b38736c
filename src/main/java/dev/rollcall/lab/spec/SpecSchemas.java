package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.lab.plugin.Plugins;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Describes specs as JSON Schema, from the same table that reads and writes them. */
public final class SpecSchemas {
    static final String PROCESSOR_SET = "ProcessorSet";

    private SpecSchemas() {}

    /** OpenAPI components by name. That of {@link ExperimentSpec} has its class's name. */
    public static Map<String, ObjectNode> components() {
        Map<String, ObjectNode> components = new LinkedHashMap<>();
        components.put(ExperimentSpec.class.getSimpleName(), experiment());
        components.put(PROCESSOR_SET, processorSet());
        for (TypedField<?> field : TypedFields.all()) {
            field.types().forEach(type -> components.put(componentName(field, type), type(field, type)));
        }
        return components;
    }

    /** The fields of a spec. */
    static List<String> fieldNames() {
        return List.copyOf(experiment().get("properties").propertyNames());
    }

    static ObjectNode reference(String component) {
        return JsonNodeFactory.instance.objectNode().put("$ref", "#/components/schemas/" + component);
    }

    private static ObjectNode experiment() {
        Spec defaults = Spec.builder(1).build();
        ObjectNode schema = object("An experiment: what to run, against whom, and how often. Only `n` is required.");
        schema.putArray("required").add("n");
        ObjectNode fields = schema.putObject("properties");
        fields.set("name", text(ExperimentSpec.MAX_NAME_CHARS).put("description", "A name to find it by."));
        fields.set(
                "tags",
                list(text(ExperimentSpec.MAX_TAG_CHARS), "Tags to filter by.")
                        .put("maxItems", ExperimentSpec.MAX_TAGS));
        fields.set("notes", text(ExperimentSpec.MAX_NOTES_CHARS).put("description", "Free text to keep with it."));
        fields.set(
                "algorithm",
                Form.schemaOfChoices(Plugins.protocolNames())
                        .put("default", defaults.protocol().name())
                        .put("description", "The protocol to run. `GET /protocols` describes each."));
        fields.set(Constants.FIELD, Constants.schema());
        fields.set("n", whole(1, ProcessorSet.MAX_PROCESSOR, "The number of processors."));
        fields.set(
                "trials",
                whole(
                                1,
                                ExperimentSpec.MAX_TRIALS,
                                "How many independent executions to run. With `precision` it is the cap, which is 10,000,000 unless this is given.")
                        .put("default", ExperimentSpec.DEFAULT_TRIALS));
        fields.set(
                "precision",
                Form.schemaOfType("number")
                        .put("exclusiveMinimum", 0)
                        .put(
                                "description",
                                "Run until half the width of `ci95` is at most this many rounds. It is looked at after 1,000, 2,000,"
                                        + " 4,000, ... trials."));
        fields.set(
                "seed",
                whole(0, Spec.MAX_SEED, "Decides everything that is left to chance. Drawn if absent.")
                        .put("format", "int64"));
        fields.set(
                "maxRounds",
                whole(1, Spec.MAX_ROUNDS, "A trial that has not ended by this round is undecided.")
                        .put("default", defaults.maxRounds()));
        TypedFields.all().forEach(field -> fields.set(field.name(), typed(field)));
        // Their default depends on the adversary.
        fields.withObjectProperty(TypedFields.INPUTS.name()).remove("default");
        fields.set(
                "conciliatorRounds",
                whole(
                        1,
                        ProcessorSet.MAX_PROCESSOR,
                        "The paper's N, for a protocol that leaves the length of its chains open. By default one more than may be impersonated."));
        fields.set(
                "extraction",
                choice(
                        defaults.extraction(),
                        "Whether a protocol with chains keeps every value of an origin, or only the first, as the paper prints it."));
        fields.set(
                "model",
                choice(
                        defaults.model(),
                        "With `no-equivocation`, a protocol whose rounds are all simulated runs in that model itself, without the simulation."));
        fields.set(
                "weaken",
                list(
                        Form.of(Weakening.class).schema(Map.of()),
                        "Assumptions to take away. `no-simulation`: a simulated round is one plain round. `stolen-keys`: the impersonated"
                                + " can sign for earlier rounds. `no-majority`: they need not be a minority."));
        return schema;
    }

    private static ObjectNode processorSet() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode().put("description", "A set of processors.");
        schema.putArray("oneOf")
                .add(Form.schemaOfType("string").put("description", "Ranges, such as `1-3,7`. Answers use this form."))
                .add(list(Form.schemaOfType("integer"), "The members."));
        return schema;
    }

    private static ObjectNode typed(TypedField<?> field) {
        ObjectNode schema = JsonNodeFactory.instance
                .objectNode()
                .put("description", field.description())
                .put("default", field.typeNames().get(0));
        ArrayNode forms = schema.putArray("oneOf");
        field.types().forEach(type -> forms.add(reference(componentName(field, type))));
        forms.add(Form.schemaOfChoices(field.typeNames()).put("description", "Short for `{\"type\": ...}`."));
        return schema;
    }

    private static ObjectNode type(TypedField<?> field, TypedField.Type<?> type) {
        ObjectNode schema = type.form().schema(type.help()).put("description", type.description());
        ObjectNode properties = JsonNodeFactory.instance.objectNode();
        properties.set(
                TypedField.TYPE,
                Form.schemaOfChoices(List.of(type.name())).put("description", "Selects this alternative."));
        properties.setAll(schema.withObjectProperty("properties"));
        field.shared()
                .forEach((setting, help) ->
                        properties.set(setting, Form.schemaOfType("string").put("description", help)));
        schema.set("properties", properties);
        if (field.typeNames().indexOf(type.name()) > 0) {
            schema.withArrayProperty("required").add(TypedField.TYPE);
        }
        return schema;
    }

    private static String componentName(TypedField<?> field, TypedField.Type<?> type) {
        return StringUtils.capitalize(field.name()) + StringUtils.capitalize(type.name());
    }

    private static ObjectNode object(String description) {
        return Form.schemaOfType("object").put("description", description).put("additionalProperties", false);
    }

    private static ObjectNode text(int maxChars) {
        return Form.schemaOfType("string").put("maxLength", maxChars);
    }

    private static ObjectNode whole(long min, long max, String description) {
        return Form.schemaOfType("integer")
                .put("minimum", min)
                .put("maximum", max)
                .put("description", description);
    }

    private static ObjectNode list(ObjectNode entries, String description) {
        return Form.schemaOfType("array").put("description", description).set("items", entries);
    }

    private static ObjectNode choice(Enum<?> standard, String description) {
        return Form.of(standard.getDeclaringClass())
                .schema(Map.of())
                .put("default", Names.of(standard))
                .put("description", description);
    }
}
