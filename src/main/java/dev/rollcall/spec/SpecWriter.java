package dev.rollcall.spec;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.input.Names;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a spec with its defaults filled in, so that reading it again gives the same spec in any later version. */
public final class SpecWriter {
    private SpecWriter() {}

    /** Leaves out the fields that the algorithm has no use for. */
    public static ObjectNode write(ExperimentSpec experiment) {
        Spec spec = experiment.spec();
        Writing writing = new Writing();
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (experiment.name() != null) {
            json.put("name", experiment.name());
        }
        experiment.tags().forEach(json.putArray("tags")::add);
        json.put("algorithm", Names.of(spec.algorithm()));
        json.put("n", spec.n());
        json.put("trials", experiment.trials());
        json.put("seed", spec.seed());
        json.put("maxRounds", spec.maxRounds());
        json.set("inputs", TypedFields.INPUTS.write(spec.inputs(), writing));
        json.set("participation", TypedFields.PARTICIPATION.write(spec.participation(), writing));
        json.set("corruption", TypedFields.CORRUPTION.write(spec.corruption(), writing));
        json.set("adversary", TypedFields.ADVERSARY.write(spec.adversary(), writing));
        if (spec.algorithm().has(Algorithm.Trait.ELECTS)) {
            json.set("leaders", TypedFields.LEADERS.write(spec.leaders(), writing));
        }
        if (spec.conciliatorRounds() != null) {
            json.put("conciliatorRounds", spec.conciliatorRounds());
        }
        if (spec.algorithm().has(Algorithm.Trait.RELAYS_CHAINS)) {
            json.put("extraction", Names.of(spec.extraction()));
        }
        json.put("model", Names.of(spec.model()));
        ArrayNode weaken = json.putArray("weaken");
        spec.weaken().forEach(weakening -> weaken.add(Names.of(weakening)));
        return json;
    }

    /** The text for the archive. It is the API's own format, and so has the API's version. */
    public static String toJson(ExperimentSpec experiment) {
        return JsonMapper.shared().writeValueAsString(write(experiment));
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
}
