package dev.rollcall.check;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.input.Names;
import dev.rollcall.platform.output.Search;
import dev.rollcall.platform.queue.Status;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** The query parameters that choose among checks. All that are given must hold. */
record CheckFilter(
        @Parameter(description = "Only those with this status.") @Nullable
        Status status,

        @Parameter(description = "Only those of this algorithm.") @Nullable
        Algorithm algorithm,

        @Parameter(description = "Only those with this many processors.") @Nullable
        Integer n,

        @Parameter(description = "Only those that hold, or only those with a counterexample.") @Nullable
        Boolean holds,

        @Parameter(description = "Words that must all occur in the id, name, algorithm, weakenings or extraction.")
        @Nullable
        String q) {

    Specification<ArchivedCheck> condition() {
        return Specification.allOf(
                equal("status", status),
                equal("algorithm", algorithm == null ? null : Names.of(algorithm)),
                equal("n", n),
                equal("holds", holds),
                q == null || q.isBlank() ? Specification.unrestricted() : Search.containing(q));
    }

    private static Specification<ArchivedCheck> equal(String attribute, @Nullable Object value) {
        return value == null
                ? Specification.unrestricted()
                : (root, query, builder) -> builder.equal(root.get(attribute), value);
    }
}
