package dev.rollcall.spec;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.input.Names;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes a spec with its defaults filled in, so that reading it again gives the same spec in any later version. */
public final class SpecWriter {
    private SpecWriter() {}

    /** Leaves out the fields that the algorithm has no use for. */
    public static ObjectNode write(ExperimentSpec experiment) {
        return writeSome(experiment, field -> true);
    }

    /** The same as text, made without a tree. It is the API's own format, so in the archive it has the API's version. */
    public static String toJson(ExperimentSpec experiment) {
        return text(json -> writeSpec(experiment, field -> true, json));
    }

    /** The name of a typed field's type, such as {@code split} for {@code spec.adversary()}. */
    public static String typeOf(Object value) {
        return TypedFields.ALL.stream()
                .flatMap(field -> field.typeOf(value).map(type -> type.name()).stream())
                .findFirst()
                .orElseThrow(() -> TypedField.unregistered(value));
    }

    /** The names of the adversaries that a spec can have. */
    public static List<String> adversaries() {
        return TypedFields.ADVERSARY.typeNames();
    }

    /** Of the typed fields, which may be long, writes only those that are {@code wanted}. */
    public static ObjectNode writeSome(ExperimentSpec experiment, Predicate<String> wanted) {
        return (ObjectNode) tree(json -> writeSpec(experiment, wanted, json));
    }

    static JsonNode tree(Consumer<JsonGenerator> writer) {
        return JsonMapper.shared().readTree(text(writer));
    }

    private static String text(Consumer<JsonGenerator> writer) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonMapper.shared().createGenerator(text)) {
            writer.accept(json);
        }
        return text.toString();
    }

    private static void writeSpec(ExperimentSpec experiment, Predicate<String> wanted, JsonGenerator json) {
        Spec spec = experiment.spec();
        json.writeStartObject();
        if (experiment.name() != null) {
            json.writeStringProperty("name", experiment.name());
        }
        json.writeArrayPropertyStart("tags");
        experiment.tags().forEach(json::writeString);
        json.writeEndArray();
        if (experiment.notes() != null) {
            json.writeStringProperty("notes", experiment.notes());
        }
        json.writeStringProperty("algorithm", Names.of(spec.algorithm()))
                .writeNumberProperty("n", spec.n())
                .writeNumberProperty("trials", experiment.trials());
        Double precision = experiment.precision();
        if (precision != null) {
            json.writeNumberProperty("precision", precision.doubleValue());
        }
        json.writeNumberProperty("seed", spec.seed()).writeNumberProperty("maxRounds", spec.maxRounds());
        writeTyped(TypedFields.INPUTS, spec.inputs(), wanted, json);
        writeTyped(TypedFields.PARTICIPATION, spec.participation(), wanted, json);
        writeTyped(TypedFields.CORRUPTION, spec.corruption(), wanted, json);
        writeTyped(TypedFields.ADVERSARY, spec.adversary(), wanted, json);
        if (spec.algorithm().has(Algorithm.Trait.ELECTS)) {
            writeTyped(TypedFields.LEADERS, spec.leaders(), wanted, json);
        }
        Integer conciliatorRounds = spec.conciliatorRounds();
        if (conciliatorRounds != null) {
            json.writeNumberProperty("conciliatorRounds", conciliatorRounds.intValue());
        }
        if (spec.algorithm().has(Algorithm.Trait.RELAYS_CHAINS)) {
            json.writeStringProperty("extraction", Names.of(spec.extraction()));
        }
        json.writeStringProperty("model", Names.of(spec.model())).writeArrayPropertyStart("weaken");
        spec.weaken().forEach(weakening -> json.writeString(Names.of(weakening)));
        json.writeEndArray().writeEndObject();
    }

    private static <T> void writeTyped(TypedField<T> field, T value, Predicate<String> wanted, JsonGenerator json) {
        if (wanted.test(field.name())) {
            field.write(value, json);
        }
    }
}
