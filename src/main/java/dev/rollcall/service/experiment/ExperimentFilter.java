package dev.rollcall.service.experiment;

import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.BatchRepository;
import dev.rollcall.service.platform.lifecycle.Conditions;
import dev.rollcall.service.platform.output.Search;
import io.swagger.v3.oas.annotations.Parameter;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** The query parameters that choose among experiments. All that are given must hold. */
record ExperimentFilter(
        @Parameter(description = "Only those with this status.") @Nullable
        Status status,

        @Parameter(description = "Only those of this algorithm, as `/protocols` names it.") @Nullable
        String algorithm,

        @Parameter(description = "Only those against this type of adversary.") @Nullable
        String adversary,

        @Parameter(description = "Only those with this many processors.") @Nullable
        Integer n,

        @Parameter(description = "Only those with this tag, exactly, and the rows of batches with it.") @Nullable
        String tag,

        @Parameter(description = "Only the rows of the batch with this id.") @Nullable
        String batch,

        @Parameter(description = "Only those in no batch, or only those in one.") @Nullable
        Boolean standalone,

        @Parameter(description = "Only those with a violating trial, or only those with none so far.") @Nullable
        Boolean violations,

        @Parameter(
                description = "Words that must all occur, in any case, in the id, name, tags, notes or terms, "
                        + "or in what finds its batch.")
        @Nullable
        String q) {

    /** A tag that no batch has is looked up in an index. One that some batch has takes a pass over the archive. */
    Conditions<Experiment> conditions(ExperimentRepository repository, BatchRepository batches) {
        Conditions<Experiment> all = new Conditions<Experiment>()
                .equal("status", status)
                .named("algorithm", algorithm, Plugins.protocolNames(), repository::algorithms)
                .named("adversary", adversary, SpecWriter.adversaries(), repository::adversaries)
                .equal("n", n);
        if (tag != null && !tag.isEmpty() && batches.existsWithTag(Search.checked("tag", tag))) {
            all.add(ExperimentFilter.<Experiment>hasTag(tag).or(inBatch(hasTag(tag))));
        } else {
            all.tagged(tag);
        }
        all.rowOf(batch).lacking("batchId", standalone);
        if (violations != null) {
            all.add((root, query, builder) ->
                    violations ? builder.gt(root.get("violations"), 0) : builder.equal(root.get("violations"), 0));
        }
        if (q != null && !q.isBlank()) {
            for (String word : Search.words(q)) {
                all.add(Search.<Experiment>containing(word).or(inBatch(Search.containing(word))));
            }
        }
        return all;
    }

    private static <T> Specification<T> hasTag(String tag) {
        return (root, query, builder) -> builder.isMember(tag, root.<Set<String>>get("tag"));
    }

    /** Asks the batch itself, so that its rows follow a change of its labels at once. */
    private static Specification<Experiment> inBatch(Specification<Batch> wanted) {
        return (root, query, builder) -> {
            Subquery<Integer> batches = query.subquery(Integer.class);
            Root<Batch> batch = batches.from(Batch.class);
            return builder.exists(batches.select(builder.literal(1))
                    .where(
                            builder.equal(batch.get("id"), root.get("batchId")),
                            wanted.toPredicate(batch, query, builder)));
        };
    }
}
