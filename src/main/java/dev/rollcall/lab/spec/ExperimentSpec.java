package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.lab.statistics.StoppingRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks for: a spec, how many trials of it, and the labels to find it by.
 *
 * @param trials how many to run; with a {@code precision}, how many at most
 * @param precision the half-width of the mean's interval, in rounds, at which to stop
 * @param warnings about what is legal in the request but probably not meant. Some concern how it was written, which
 *     the written spec does not keep, so they are found once, when the request is read, and are stored beside the spec
 */
public record ExperimentSpec(
        @Nullable String name,
        List<String> tags,
        @Nullable String notes,
        int trials,
        @Nullable Double precision,
        Spec spec,
        List<String> warnings) {
    public static final int DEFAULT_TRIALS = 100;
    public static final int DEFAULT_TRIALS_WITH_PRECISION = 10_000_000;
    public static final int MAX_TRIALS = 100_000_000;
    public static final int MAX_NAME_CHARS = 500;
    public static final int MAX_NOTES_CHARS = 10_000;
    public static final int MAX_TAGS = 20;
    public static final int MAX_TAG_CHARS = 100;

    public ExperimentSpec {
        tags = List.copyOf(tags);
        warnings = List.copyOf(warnings);
    }

    /** A fixed number of trials, without notes. */
    public ExperimentSpec(@Nullable String name, List<String> tags, int trials, Spec spec) {
        this(name, tags, null, trials, null, spec, List.of());
    }

    /**
     * Of the properties that one of its trials breaks, in order, the one that it is about: that with which its name ends,
     * as the name of a counterexample or of a shrunk script does, or else the first.
     */
    public NamedProperty subjectAmong(List<NamedProperty> broken) {
        return broken.stream()
                .filter(property -> name != null && name.endsWith(" " + property))
                .findFirst()
                .orElse(broken.get(0));
    }

    public Labels labels() {
        return new Labels(name, tags, notes);
    }

    public StoppingRule stoppingRule() {
        return new StoppingRule(spec, trials, precision);
    }

    ExperimentSpec withWarnings(List<String> found) {
        return new ExperimentSpec(name, tags, notes, trials, precision, spec, found);
    }
}
