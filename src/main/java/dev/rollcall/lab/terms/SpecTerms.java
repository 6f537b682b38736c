package dev.rollcall.lab.terms;

import static dev.rollcall.lab.terms.Term.Standing.BASIC;
import static dev.rollcall.lab.terms.Term.Standing.CHOSEN;
import static dev.rollcall.lab.terms.Term.Standing.DERIVED;
import static dev.rollcall.lab.terms.Term.Standing.USUAL;
import static java.util.stream.Collectors.joining;

import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.terms.Term.Standing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * The settings of an experiment or a check without which its result would be misread. They are read from the JSON that
 * the API wrote, without its scripts and series, and even if the protocol's plug-in has gone.
 */
public final class SpecTerms {
    public static final String COUNT = "corruption.count";

    /** Whether {@code split} plays an attack that is tailored to the protocol, or the general one. No spec can set it. */
    public static final String ATTACK = "adversary.attack";

    private static final String WEAKEN = "weaken";
    private static final Set<String> COUNTED = Set.of("static", "mobile", "growing");

    /** In the order in which a caption names them. Those left out say how much was run, and not what. */
    private static final List<String> FIELDS = List.of(
            "algorithm",
            Constants.FIELD,
            "n",
            "adversary",
            "impersonated",
            "below",
            "values",
            "inputs",
            "participation",
            "corruption",
            "leaders",
            "coins",
            "conciliatorRounds",
            "extraction",
            "model",
            WEAKEN);

    private final ObjectNode spec;
    private final boolean isCheck;
    private final Set<Weakening> weaken;
    private final @Nullable Protocol<?> protocol;
    private final @Nullable Share usualBelow;
    private final @Nullable Share below;
    private final Map<String, Term> terms = new LinkedHashMap<>();

    private SpecTerms(ObjectNode spec) {
        this.spec = spec;
        isCheck = !spec.has("corruption");
        weaken = Objects.requireNonNullElse(SpecReader.weakenings(Field.of(spec.path(WEAKEN))), Set.of());
        protocol = Plugins.protocol(algorithm())
                .map(standard -> SpecReader.protocol(Field.of(spec).fields(), standard))
                .orElse(null);
        usualBelow = protocol == null
                ? null
                : Spec.builder(1)
                        .protocol(protocol)
                        .weaken(weaken)
                        .build()
                        .population()
                        .below();
        if (usualBelow != null && at(belowPath()).isMissingNode()) {
            (isCheck ? spec : spec.withObjectProperty("corruption")).put("below", usualBelow.toString());
        }
        if (protocol != null && at("adversary.type").asString("").equals("split")) {
            spec.withObjectProperty("adversary").put("attack", Split.isTailoredTo(protocol) ? "tailored" : "general");
        }
        below = SpecReader.share(Field.of(at(belowPath())));
        FIELDS.forEach(field -> add(field, spec.path(field)));
        addWhatVoids();
    }

    /** Reads an experiment's spec or a check's request, as the API writes it. */
    public static SpecTerms of(String json) {
        try (JsonParser parser = JsonMapper.shared().createParser(json)) {
            parser.nextToken();
            return new SpecTerms(withoutLists(parser));
        }
    }

    /** A list can take megabytes, and would tell a trace's future. */
    private static ObjectNode withoutLists(JsonParser parser) {
        ObjectNode object = JsonMapper.shared().createObjectNode();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken start = parser.nextToken();
            if (start == JsonToken.START_OBJECT) {
                object.set(name, withoutLists(parser));
            } else if (start == JsonToken.VALUE_NULL || (start == JsonToken.START_ARRAY && !name.equals(WEAKEN))) {
                parser.skipChildren();
            } else {
                object.set(name, parser.readValueAsTree());
            }
        }
        return object;
    }

    private void add(String path, JsonNode value) {
        if (value.isObject()) {
            value.forEachEntry((name, part) -> add(name.equals(SpecPaths.TYPE) ? path : path + "." + name, part));
        } else if (!value.isMissingNode()) {
            put(Term.of(path, value, standingOf(path, value)));
        } else if (isCheck && path.equals("n")) {
            put(Term.covering(path, "every n", BASIC));
        } else if (isCheck && path.equals("adversary")) {
            // With free sets, the words of those say it too.
            put(Term.covering(path, "every adversary", spec.has("impersonated") ? BASIC : USUAL));
        } else if (isCheck && path.equals("impersonated")) {
            put(Term.covering(path, "free sets", BASIC).worded("every adversary and schedule"));
        }
    }

    private void put(Term term) {
        terms.put(term.path(), term);
    }

    private Standing standingOf(String path, JsonNode value) {
        int n = spec.path("n").asInt(1);
        int most = below == null ? -1 : below.mostUnder(n);
        return switch (path) {
            case "algorithm", "n", "adversary" -> BASIC;
            case ATTACK -> value.asString().equals("tailored") ? USUAL : DERIVED;
            case "values" -> unless(value, 2, BASIC);
            case "participation" -> unless(value, "constant", BASIC);
            case "corruption" -> unless(value, "static", BASIC);
            case "leaders" -> unless(value, "coin", BASIC);
            case "leaders.probability" -> Objects.equals(Term.numberIn(value), 0.5) ? BASIC : CHOSEN;
            case "inputs" ->
                at("adversary.type").asString("").equals("optimal")
                        ? unless(value, "worst", DERIVED)
                        : unless(value, "split", USUAL);
            case "coins" -> unless(value, "random", USUAL);
            case "extraction" -> unless(value, "all-values", USUAL);
            case "corruption.stayOnline" -> unless(value, false, USUAL);
            case WEAKEN -> unless(value, "none", USUAL);
            case "below", "corruption.below" -> unless(value, usualBelow, DERIVED);
            case COUNT -> unless(value, most, DERIVED);
            case "conciliatorRounds" ->
                isCheck ? unless(value, most + 1, DERIVED) : unless(value, usualChainRounds(n), DERIVED);
            case "participation.max" -> unless(value, n, DERIVED);
            case "participation.size" ->
                unless(value, Participation.Committees.defaults(n).size(), DERIVED);
            case "model" ->
                isCheck
                        ? unless(
                                value,
                                protocol == null ? null : Names.of(Check.defaultModel(protocol, weaken)),
                                DERIVED)
                        : unless(value, "iiab", USUAL);
            default -> unless(value, ownConstant(path), DERIVED);
        };
    }

    /** One more than the corruption takes. Null where its list of rounds decides that. */
    private @Nullable Integer usualChainRounds(int n) {
        Corruption counted = new Corruption.Static(at(COUNT).asInt(0), Term.numberIn(at("corruption.fraction")), false);
        return at("corruption.type").asString().equals("explicit") ? null : counted.most(n) + 1;
    }

    /** A value is chosen unless it is the default. */
    private static Standing unless(JsonNode value, @Nullable Object standard, Standing ofDefault) {
        return standard != null && Cells.inWords(value).equals(standard.toString()) ? ofDefault : CHOSEN;
    }

    /** The protocol's own value of the constant at this path. Null if there is none. */
    private @Nullable String ownConstant(String path) {
        String[] parts = path.split("\\.", 2);
        return Plugins.protocol(algorithm())
                .filter(standard -> parts[0].equals(Constants.FIELD))
                .map(Constants::write)
                .map(constants -> Cells.inWords(constants.path(parts[1])))
                .orElse(null);
    }

    private void addWhatVoids() {
        if (!weaken.isEmpty()) {
            String effects = weaken.stream().sorted().map(SpecTerms::effectOf).collect(joining(" "));
            put(Term.of(WEAKEN, at(WEAKEN), CHOSEN).voiding(effects));
        }
        if (protocol != null && below != null && !below.equals(usualBelow) && below.isAbove(protocol.resilience())) {
            Share resilience = protocol.resilience();
            put(Term.of("resilience", StringNode.valueOf(resilience.toString()), CHOSEN)
                    .worded("beyond its resilience of " + resilience)
                    .voiding(algorithm() + " is made for an impersonated share below " + resilience + "."));
        }
    }

    private static String effectOf(Weakening weakening) {
        return "Under " + Names.of(weakening) + ", "
                + switch (weakening) {
                    case NO_SIMULATION ->
                        "each simulated round is one plain round, in which the impersonated can equivocate.";
                    case STOLEN_KEYS -> "the impersonated can sign for earlier rounds.";
                    case NO_MAJORITY -> "the impersonated need not be a minority.";
                };
    }

    /** Every term, in the order of a caption. */
    public List<Term> all() {
        return List.copyOf(terms.values());
    }

    /**
     * A row's values of the paths that its table varies, each worded as {@code n = 50}. A path for which the row has no
     * use is left out, unless that means something, as it does for the n of a check for every n.
     */
    public List<Term> variedIn(JsonNode parameters) {
        List<Term> labels = new ArrayList<>();
        parameters.forEachEntry((path, value) -> {
            if (path.equals("everyN")) {
                // It is one more value of n.
                labels.addAll(parameters.has("n") ? List.of() : List.of(Objects.requireNonNull(terms.get("n"))));
            } else if (!value.isNull()) {
                Term label = Term.of(path, value, CHOSEN);
                labels.add(label.worded(path + " = " + label.value()));
            } else if (terms.containsKey(path)) {
                Term unset = terms.get(path);
                labels.add(unset.worded(unset.number() == null ? unset.value() : path + " = " + unset.value()));
            }
        });
        return labels;
    }

    public String algorithm() {
        return spec.path("algorithm").asString();
    }

    /** Null in a check for every n. */
    public @Nullable Integer n() {
        return spec.has("n") ? spec.get("n").intValue() : null;
    }

    /** The value at a path, which is missing if the setting does not apply. */
    public JsonNode at(String path) {
        return Field.valueAt(path, spec);
    }

    /** The paths of what was weakened, fixed or set in the model, for which a table adds columns. */
    public List<String> departures() {
        Stream<String> constants = terms.keySet().stream().filter(path -> Field.isWithin(path, Constants.FIELD));
        Stream<String> ofModel = isCheck
                ? Stream.of("below", "extraction", "impersonated", "values", "leaders", "model")
                : Stream.of("corruption.below", "extraction", "model");
        return Stream.concat(Stream.concat(Stream.of(WEAKEN), constants), ofModel)
                .filter(path ->
                        terms.values().stream().anyMatch(term -> term.standsOut() && Field.isWithin(term.path(), path)))
                .toList();
    }

    /** The same with their values, such as {@code weaken: no-simulation}. */
    public List<String> departuresInWords() {
        return departures().stream()
                .map(path -> path + ": " + Cells.inWords(at(path)))
                .toList();
    }

    /** An experiment and a check name the share that the impersonated stay under differently. */
    public String belowPath() {
        return isCheck ? "below" : "corruption.below";
    }

    /** Null if it is to be found, or if it is the default of a protocol that is not loaded. */
    public @Nullable Share below() {
        return below;
    }

    /** Whether the number online changes, so that in some rounds the share may be what limits the impersonated. */
    public boolean shareLimitsSomeRounds() {
        return isCheck
                ? !spec.has("impersonated")
                : COUNTED.contains(at("corruption.type").asString())
                        && !at("participation.type").asString().equals("constant");
    }
}
