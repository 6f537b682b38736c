package dev.rollcall.spec;

import dev.rollcall.core.engine.Spec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user asks for: a spec, how many trials of it, and the labels to find it by. */
public record ExperimentSpec(@Nullable String name, List<String> tags, int trials, Spec spec) {
    public static final int DEFAULT_TRIALS = 100;
    public static final int MAX_TRIALS = 100_000_000;
    public static final int MAX_NAME_CHARS = 500;
    public static final int MAX_TAGS = 20;
    public static final int MAX_TAG_CHARS = 100;

    public ExperimentSpec {
        tags = List.copyOf(tags);
    }
}
