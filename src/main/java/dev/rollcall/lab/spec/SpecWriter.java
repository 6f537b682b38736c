package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.program.Outline;
import dev.rollcall.lab.input.TypedText;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes a spec with its defaults filled in, so that reading it again gives the same spec in any later version. */
public final class SpecWriter {
    /** The fields that are written only for the protocols that use them. */
    static final Map<String, Predicate<Outline<?>>> OPTIONAL = Map.of(
            "leaders", Outline::elects,
            "coins", Outline::tosses,
            "conciliatorRounds", Outline::takesChainRounds,
            "extraction", Outline::relaysChains);

    private SpecWriter() {}

    /** Leaves out the fields that the algorithm has no use for. */
    public static ObjectNode write(ExperimentSpec experiment) {
        return (ObjectNode) tree(json -> writeSpec(experiment, field -> true, false, json));
    }

    /** The same as text, made without a tree. It is the API's own format, so in the archive it has the API's version. */
    public static String toJson(ExperimentSpec experiment) {
        return text(json -> writeSpec(experiment, field -> true, false, json));
    }

    /** The name of a typed field's type, such as {@code split} for {@code spec.adversary()}. */
    public static String typeOf(Object value) {
        return TypedFields.all().stream()
                .flatMap(field -> field.typeOf(value).map(type -> type.name()).stream())
                .findFirst()
                .orElseThrow(() -> TypedField.unregistered(value));
    }

    /** The names of the adversaries that a spec can have. */
    public static List<String> adversaries() {
        return TypedFields.adversary().typeNames();
    }

    /** Of the typed fields, which may be long, writes only those that are {@code wanted}, with every value that applies. */
    public static ObjectNode writeSome(ExperimentSpec experiment, Predicate<String> wanted) {
        return (ObjectNode) tree(json -> writeSpec(experiment, wanted, true, json));
    }

    static boolean applies(String field, Outline<?> outline) {
        return OPTIONAL.getOrDefault(field, any -> true).test(outline);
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

    private static void writeSpec(
            ExperimentSpec experiment, Predicate<String> wanted, boolean everyValue, JsonGenerator json) {
        Spec spec = experiment.spec();
        Outline<?> outline = spec.outline();
        Predicate<String> shown = field -> applies(field, outline) && wanted.test(field);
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
        json.writeStringProperty("algorithm", spec.protocol().name());
        ObjectNode constants = Constants.write(spec.protocol());
        if (constants != null) {
            json.writePOJOProperty(Constants.FIELD, constants);
        }
        json.writeNumberProperty("n", spec.n()).writeNumberProperty("trials", experiment.trials());
        Double precision = experiment.precision();
        if (precision != null) {
            json.writeNumberProperty("precision", precision.doubleValue());
        }
        json.writeNumberProperty("seed", spec.seed()).writeNumberProperty("maxRounds", spec.maxRounds());
        writeTyped(TypedFields.INPUTS, spec.inputs(), shown, json);
        writeTyped(TypedFields.PARTICIPATION, spec.participation(), shown, json);
        if (shown.test(TypedFields.CORRUPTION.name())) {
            // The model's own limit goes without saying.
            Share below = spec.population().below();
            boolean usual = spec.below() == null && (below.equals(Share.HALF) || below.equals(Share.ALL));
            TypedFields.CORRUPTION.write(
                    spec.corruption(),
                    usual && !everyValue ? Map.of() : Map.of(TypedFields.BELOW, below.toString()),
                    json);
        }
        writeTyped(TypedFields.adversary(), spec.adversary(), shown, json);
        writeTyped(TypedFields.LEADERS, spec.leaders(), shown, json);
        writeTyped(TypedFields.COINS, spec.coins(), shown, json);
        Integer conciliatorRounds = spec.conciliatorRounds();
        if (conciliatorRounds != null) {
            json.writeNumberProperty("conciliatorRounds", conciliatorRounds.intValue());
        }
        if (applies("extraction", outline)) {
            json.writeStringProperty("extraction", TypedText.of(spec.extraction()));
        }
        json.writeStringProperty("model", TypedText.of(spec.model())).writeArrayPropertyStart("weaken");
        spec.weaken().forEach(weakening -> json.writeString(TypedText.of(weakening)));
        json.writeEndArray().writeEndObject();
    }

    private static <T> void writeTyped(TypedField<T> field, T value, Predicate<String> wanted, JsonGenerator json) {
        if (wanted.test(field.name())) {
            field.write(value, Map.of(), json);
        }
    }
}
