package dev.rollcall.lab.spec;

import static java.util.Objects.requireNonNullElse;

import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.LeaderOracle.Probability;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.plugin.Plugins;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.fraction.Fraction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads an experiment's spec from a tree. It checks names and types; the core checks what the values mean. */
public final class SpecReader {
    private static final double LEAST_SHARE = 1e-6;

    /** A fraction with longer terms would be stored as more text than a number may have. */
    private static final int MOST_FRACTION_BITS = 128;

    private static final RandomGenerator SEEDS = new SecureRandom();

    private SpecReader() {}

    /**
     * Reads a request, and draws a seed if it has none.
     *
     * @throws InvalidInputException with every fault found
     */
    public static ExperimentSpec read(JsonNode document) {
        return read(document, new Reading());
    }

    /** Reads what {@link SpecWriter#toJson} wrote. Limits on cost are not applied again: an archive stays readable. */
    public static ExperimentSpec fromJson(String json) {
        InputFaults faults = new InputFaults();
        ExperimentSpec stored = fieldsOf(Documents.readStored(json), faults, new Reading());
        faults.throwIfAny();
        return stored;
    }

    /** A built-in protocol, or that of a plug-in. Null if absent or at fault. */
    public static @Nullable Protocol<?> protocol(Field field) {
        String name = field.isPresent() ? field.choice(Plugins.protocolNames()) : null;
        return name == null ? null : Plugins.protocol(name).orElseThrow();
    }

    /** The protocol that {@code algorithm} names, or else {@code standard}, with the request's {@code constants}. */
    public static Protocol<?> protocol(Fields request, Protocol<?> standard) {
        Field algorithm = request.get("algorithm");
        Field constants = request.get(Constants.FIELD);
        Protocol<?> named = algorithm.isPresent() ? protocol(algorithm) : standard;
        return named == null ? standard : Constants.read(constants, named);
    }

    /**
     * A share such as {@code "1/3"} or {@code 0.35}. A long decimal stands for the simplest share within 1e-9 of it.
     * Null if absent or at fault.
     */
    public static @Nullable Share share(Field field) {
        Double share = field.decimal();
        if (share == null) {
            return null;
        }
        if (share < LEAST_SHARE || share > 1) {
            field.fault("must be a share from 1/1000000 to 1, such as \"1/3\", not " + field.text());
            return null;
        }
        BigFraction ratio = ratio(field);
        if (ratio != null && bitsOf(ratio) < Integer.SIZE) {
            return new Share(Math.abs(ratio.getNumeratorAsInt()), Math.abs(ratio.getDenominatorAsInt()));
        }
        BigDecimal millionths = BigDecimal.valueOf(share).movePointRight(6);
        if (millionths.stripTrailingZeros().scale() <= 0) {
            return new Share(millionths.intValueExact(), 1_000_000);
        }
        Fraction simplest = Fraction.from(share, 1e-9 * share, 100);
        return new Share(simplest.getNumerator(), simplest.getDenominator());
    }

    /** A probability such as {@code 0.3} or {@code "1/3"}, exactly. Null if absent or at fault. */
    static @Nullable Probability probability(Field field) {
        Double decimal = field.decimal();
        if (decimal == null) {
            return null;
        }
        BigFraction ratio = ratio(field);
        if (ratio != null && bitsOf(ratio) > MOST_FRACTION_BITS) {
            field.fault("has too many digits for a fraction; write it as a decimal");
            return null;
        }
        return ratio == null ? Probability.of(decimal) : Probability.of(ratio);
    }

    /** The exact value of a sound number, if it is written as a ratio. */
    private static @Nullable BigFraction ratio(Field number) {
        String[] terms = number.parsed(text -> text.split("/", -1));
        return terms == null || terms.length != 2
                ? null
                : Probability.fractionOf(new BigDecimal(terms[0].strip()))
                        .divide(Probability.fractionOf(new BigDecimal(terms[1].strip())));
    }

    private static int bitsOf(BigFraction ratio) {
        return Math.max(
                ratio.getNumerator().abs().bitLength(),
                ratio.getDenominator().abs().bitLength());
    }

    /** An oracle. Null if absent or at fault. */
    public static @Nullable LeaderOracle leaders(Field field, int n) {
        return TypedFields.LEADERS.read(field, n, new Reading());
    }

    /** A list of weakenings; {@code none} stands for the empty one. Null if absent or at fault. */
    public static @Nullable Set<Weakening> weakenings(Field field) {
        if (field.node().isString()
                && Set.of("", "none").contains(TypedText.key(field.node().stringValue()))) {
            return Set.of();
        }
        List<Weakening> listed = field.list(entry -> entry.choice(Weakening.class));
        return listed == null ? null : Set.copyOf(listed);
    }

    /** A name, or null if it is absent, blank or at fault. */
    public static @Nullable String name(Field field) {
        return StringUtils.defaultIfEmpty(field.label(ExperimentSpec.MAX_NAME_CHARS), null);
    }

    /** Notes, or null if they are absent, blank or at fault. */
    public static @Nullable String notes(Field field) {
        return StringUtils.defaultIfEmpty(field.label(ExperimentSpec.MAX_NOTES_CHARS), null);
    }

    /** The distinct tags that are not blank; none if they are absent or at fault. */
    public static List<String> tags(Field field) {
        List<String> tags = field.list(ExperimentSpec.MAX_TAGS, tag -> tag.label(ExperimentSpec.MAX_TAG_CHARS));
        return tags == null
                ? List.of()
                : tags.stream().filter(tag -> !tag.isEmpty()).distinct().toList();
    }

    /** The faults in a request's names and types, without those in what its values mean together. */
    public static List<InputFault> faultsOfForm(JsonNode document) {
        InputFaults faults = new InputFaults();
        try {
            fieldsOf(document, faults, new Reading());
        } catch (InvalidInputException cutShort) {
            return cutShort.faults();
        }
        return faults.list();
    }

    public static long drawSeed() {
        return SEEDS.nextLong(Spec.MAX_SEED + 1);
    }

    /** Reads one of the specs of a request, which share {@code reading}. */
    public static ExperimentSpec read(JsonNode document, Reading reading) {
        InputFaults faults = new InputFaults();
        ExperimentSpec experiment = fieldsOf(document, faults, reading);
        reading.admit(experiment.spec());
        CoreFaults.add(experiment.spec(), faults);
        faults.throwIfAny();
        return experiment.withWarnings(Warnings.of(document, experiment));
    }

    /** Whatever is absent or at fault takes its default. */
    private static ExperimentSpec fieldsOf(JsonNode document, InputFaults faults, Reading reading) {
        Fields fields = Field.root(document, faults).fields();
        String name = name(fields.get("name"));
        List<String> tags = tags(fields.get("tags"));
        String notes = notes(fields.get("notes"));
        Protocol<?> protocol = protocol(fields, Plugins.protocols().get(0));
        reading.speak(protocol);
        int n = requireNonNullElse(
                fields.get("n").required().integer(1, ProcessorSet.MAX_PROCESSOR), CoreFaults.STAND_IN_N);
        Integer trials = fields.get("trials").integer(1, ExperimentSpec.MAX_TRIALS);
        Double precision = precision(fields.get("precision"));
        Long seed = fields.get("seed").whole(0, Spec.MAX_SEED);
        Spec.Builder spec = Spec.builder(n).seed(seed == null ? drawSeed() : seed);
        spec.protocol(protocol);
        set(spec::maxRounds, fields.get("maxRounds").integer(1, Spec.MAX_ROUNDS));
        set(spec::inputs, TypedFields.INPUTS.read(fields.get("inputs"), n, reading));
        set(spec::participation, TypedFields.PARTICIPATION.read(fields.get("participation"), n, reading));
        set(
                spec::corruption,
                TypedFields.CORRUPTION.read(fields.get("corruption"), n, reading, below -> spec.below(share(below))));
        set(spec::adversary, TypedFields.adversary().read(fields.get("adversary"), n, reading));
        set(spec::leaders, TypedFields.LEADERS.read(fields.get("leaders"), n, reading));
        set(spec::coins, TypedFields.COINS.read(fields.get("coins"), n, reading));
        spec.conciliatorRounds(fields.get("conciliatorRounds").integer());
        set(spec::extraction, fields.get("extraction").choice(Extraction.class));
        set(spec::model, fields.get("model").choice(Model.class));
        set(spec::weaken, weakenings(fields.get("weaken")));
        for (String batchField : List.of("base", "vary", "cases", "skipInvalid")) {
            fields.reject(batchField, () -> "belongs to a batch, which goes to /api/v1/batches");
        }
        fields.rejectUnknown();
        int defaultTrials =
                precision == null ? ExperimentSpec.DEFAULT_TRIALS : ExperimentSpec.DEFAULT_TRIALS_WITH_PRECISION;
        return new ExperimentSpec(
                name, tags, notes, requireNonNullElse(trials, defaultTrials), precision, spec.build(), List.of());
    }

    private static @Nullable Double precision(Field field) {
        Double precision = field.decimal();
        if (precision != null && precision <= 0) {
            field.fault("must be more than 0 rounds, not " + field.text());
            return null;
        }
        return precision;
    }

    private static <T> void set(Consumer<T> setter, @Nullable T value) {
        if (value != null) {
            setter.accept(value);
        }
    }
}
