package dev.rollcall.experiment;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.input.Names;
import dev.rollcall.platform.output.Search;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.platform.web.Problem;
import dev.rollcall.spec.SpecWriter;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** The query parameters that choose among experiments. All that are given must hold. */
record ExperimentFilter(
        @Parameter(description = "Only those with this status.") @Nullable
        Status status,

        @Parameter(description = "Only those of this algorithm.") @Nullable
        Algorithm algorithm,

        @Parameter(description = "Only those against this type of adversary.") @Nullable
        String adversary,

        @Parameter(description = "Only those with this many processors.") @Nullable
        Integer n,

        @Parameter(description = "Only those with this tag, exactly.") @Nullable
        String tag,

        @Parameter(description = "Only the rows of the batch with this id.") @Nullable
        String batch,

        @Parameter(description = "Only those in no batch, or only those in one.") @Nullable
        Boolean standalone,

        @Parameter(description = "Only those with a violating trial, or only those with none so far.") @Nullable
        Boolean violations,

        @Parameter(
                description = "Words that must all occur in the id, name, tags, algorithm or adversary, in any case.")
        @Nullable
        String q) {

    List<Specification<Experiment>> conditions() {
        List<Specification<Experiment>> all = new ArrayList<>();
        if (status != null) {
            all.add(equal("status", status));
        }
        if (algorithm != null) {
            all.add(equal("algorithm", Names.of(algorithm)));
        }
        if (adversary != null && !adversary.isEmpty()) {
            all.add(equal("adversary", adversaryType(adversary)));
        }
        if (n != null) {
            all.add(equal("n", n));
        }
        if (tag != null && !tag.isEmpty()) {
            all.add(tagged(Search.checked("tag", tag)));
        }
        if (batch != null && !batch.isEmpty()) {
            all.add(equal("batchId", Search.checked("batch", batch)));
        }
        if (standalone != null) {
            all.add((root, query, builder) -> standalone
                    ? root.get("batchId").isNull()
                    : root.get("batchId").isNotNull());
        }
        if (violations != null) {
            all.add(
                    violations
                            ? (root, query, builder) -> builder.gt(root.get("violations"), 0)
                            : equal("violations", 0));
        }
        if (q != null && !q.isBlank()) {
            all.add(Search.containing(q));
        }
        return all;
    }

    private static String adversaryType(String typed) {
        List<String> types = SpecWriter.adversaries();
        return Names.match(typed, types)
                .orElseThrow(() -> Problem.badRequest("adversary", Names.unknown("choice", typed, types)));
    }

    private static Specification<Experiment> equal(String attribute, Object value) {
        return (root, query, builder) -> builder.equal(root.get(attribute), value);
    }

    /** A join, because H2 2.3 ignores a descending order on a column that is matched with IN. */
    private static Specification<Experiment> tagged(String tag) {
        return (root, query, builder) -> builder.equal(root.join("tagIndex"), tag);
    }
}
