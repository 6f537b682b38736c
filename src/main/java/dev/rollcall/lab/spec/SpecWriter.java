package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.program.Outline;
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
        return (ObjectNode) tree(json -> writeSpec(experiment, false, json));
    }

    /** The same as text, made without a tree. It is the API's own format, so in the archive it has the API's version. */
    public static String toJson(ExperimentSpec experiment) {
        return text(json -> writeSpec(experiment, false, json));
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

    /** With every value that applies, even one that goes without saying. */
    public static ObjectNode writeInFull(ExperimentSpec experiment) {
        return (ObjectNode) tree(json -> writeSpec(experiment, true, json));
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

    private static void writeSpec(ExperimentSpec experiment, boolean everyValue, JsonGenerator json) {
        Spec spec = experiment.spec();
        Outline<?> outline = spec.outline();
        experiment.labels().writeTo(json.writeStartObject());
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
        TypedFields.INPUTS.write(spec.inputs(), Map.of(), json);
        TypedFields.PARTICIPATION.write(spec.participation(), Map.of(), json);
        // The model's own limit goes without saying.
        Share below = spec.population().below();
        boolean usual = spec.below() == null && (below.equals(Share.HALF) || below.equals(Share.ALL));
        TypedFields.CORRUPTION.write(
                spec.corruption(), usual && !everyValue ? Map.of() : Map.of(TypedFields.BELOW, below.toString()), json);
        TypedFields.adversary().write(spec.adversary(), Map.of(), json);
        if (applies("leaders", outline)) {
            TypedFields.LEADERS.write(spec.leaders(), Map.of(), json);
        }
        if (applies("coins", outline)) {
            TypedFields.COINS.write(spec.coins(), Map.of(), json);
        }
        Integer conciliatorRounds = spec.conciliatorRounds();
        if (conciliatorRounds != null) {
            json.writeNumberProperty("conciliatorRounds", conciliatorRounds.intValue());
        }
        if (applies("extraction", outline)) {
            json.writeStringProperty("extraction", Names.of(spec.extraction()));
        }
        json.writeStringProperty("model", Names.of(spec.model())).writeArrayPropertyStart("weaken");
        spec.weaken().forEach(weakening -> json.writeString(Names.of(weakening)));
        json.writeEndArray().writeEndObject();
    }
}
