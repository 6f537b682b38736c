package dev.rollcall.lab.spec;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.plugin.Plugins;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The settings of an experiment or a check without which its result would be misread: what was weakened, fixed or set,
 * and the defaults that follow from the protocol. They are read from the JSON that the API wrote, without its long
 * parts, and even if the protocol's plug-in has gone.
 */
public final class ModelSettings {
    public static final String COUNT = "corruption.count";

    private static final Set<String> COUNTED = Set.of("static", "mobile", "growing");
    private static final Leaders FAIR_COIN = new Leaders("coin", 0.5);

    @JsonIgnoreProperties(ignoreUnknown = true)
    private record Schedule(
            String type, @Nullable Integer count, @Nullable String below) {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Leaders(String type, @Nullable Object probability) {}

    /** Only an experiment has a participation and a corruption. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    private record Written(
            String algorithm,
            @Nullable JsonNode constants,
            @Nullable Integer n,
            @Nullable Integer values,
            @Nullable Schedule participation,
            @Nullable Schedule corruption,
            @Nullable Leaders leaders,
            @Nullable Integer conciliatorRounds,
            @Nullable String extraction,
            @Nullable String model,
            List<String> weaken,
            @Nullable Integer impersonated,
            @Nullable String below) {}

    private final Written written;
    private final ObjectNode values = JsonMapper.shared().createObjectNode();
    private final Set<String> departures = new LinkedHashSet<>();
    private final @Nullable Share below;

    private ModelSettings(Written written) {
        this.written = written;
        Schedule corruption = written.corruption();
        Set<Weakening> weaken = Objects.requireNonNullElse(SpecReader.weakenings(field(written.weaken())), Set.of());
        put("weaken", written.weaken(), List.of());
        Protocol<?> protocol = readConstants();
        Share usual = protocol == null
                ? null
                : Spec.builder(1)
                        .protocol(protocol)
                        .weaken(weaken)
                        .build()
                        .population()
                        .below();
        String stated = corruption == null ? written.below() : corruption.below();
        below = stated == null ? usual : SpecReader.share(field(stated));
        put(belowPath(), Objects.toString(below, stated), Objects.toString(usual, null));
        put("extraction", written.extraction(), "all-values");
        put("conciliatorRounds", written.conciliatorRounds(), written.conciliatorRounds());
        if (corruption == null) {
            put("impersonated", written.impersonated(), null);
            put("values", written.values(), 2);
            put("leaders", written.leaders(), FAIR_COIN);
            put("model", written.model(), protocol == null ? null : TypedText.of(Check.defaultModel(protocol, weaken)));
        } else {
            put(COUNT, corruption.count(), corruption.count());
            put("model", written.model(), TypedText.of(Model.IIAB));
        }
    }

    /** Reads an experiment's spec or a check's request, as the API writes it. */
    public static ModelSettings of(String json) {
        return new ModelSettings(JsonMapper.shared().readValue(json, Written.class));
    }

    /** Notes the constants, and gives the protocol that has them. Null if it is not loaded. */
    private @Nullable Protocol<?> readConstants() {
        Protocol<?> standard = Plugins.protocol(written.algorithm()).orElse(null);
        JsonNode constants = written.constants();
        if (constants == null) {
            return standard;
        }
        JsonNode defaults = standard == null ? null : Constants.write(standard);
        constants.forEachEntry((name, value) ->
                put(Constants.FIELD + "." + name, value, defaults == null ? null : defaults.get(name)));
        return standard == null ? null : Constants.read(field(constants), standard);
    }

    private void put(String path, @Nullable Object value, @Nullable Object usual) {
        if (value != null) {
            values.set(path, JsonMapper.shared().valueToTree(value));
            if (!value.equals(usual)) {
                departures.add(path);
            }
        }
    }

    private static Field field(Object value) {
        return Field.root(JsonMapper.shared().valueToTree(value), new InputFaults());
    }

    public String algorithm() {
        return written.algorithm();
    }

    /** Null in a check for every n. */
    public @Nullable Integer n() {
        return written.n();
    }

    /** The value at a path, which is missing if the setting does not apply. */
    public JsonNode at(String path) {
        return values.path(path);
    }

    /** The paths of what was weakened, fixed or set. */
    public List<String> departures() {
        return List.copyOf(departures);
    }

    /** The same with their values, such as {@code weaken: no-simulation}. */
    public List<String> departuresInWords() {
        return departures.stream()
                .map(path -> path + ": " + Cells.inWords(at(path)))
                .toList();
    }

    /** An experiment and a check name the share that the impersonated stay under differently. */
    public String belowPath() {
        return written.corruption() == null ? "below" : "corruption.below";
    }

    /** Null if it is the default of a protocol that is not loaded, or if a check is to find the largest. */
    public @Nullable Share below() {
        return below;
    }

    /** Whether the number online changes, so that in some rounds the share may be what limits the impersonated. */
    public boolean shareLimitsSomeRounds() {
        Schedule corruption = written.corruption();
        Schedule participation = written.participation();
        return (corruption == null || participation == null)
                ? written.impersonated() == null
                : COUNTED.contains(corruption.type()) && !participation.type().equals("constant");
    }
}
