package dev.rollcall.service.check;

import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.platform.lifecycle.Conditions;
import dev.rollcall.service.platform.output.Search;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose among checks. All that are given must hold. */
record CheckFilter(
        @Parameter(description = "Only those with this status.") @Nullable
        Status status,

        @Parameter(description = "Only those of this algorithm, as `/protocols` names it.") @Nullable
        String algorithm,

        @Parameter(description = "Only those with this many processors.") @Nullable
        Integer n,

        @Parameter(description = "Only those for every n, or only those of one n.") @Nullable
        Boolean everyN,

        @Parameter(description = "Only the rows of the batch with this id.") @Nullable
        String batch,

        @Parameter(description = "Only those in no batch, or only those in one.") @Nullable
        Boolean standalone,

        @Parameter(description = "Only those with this tag, exactly.") @Nullable
        String tag,

        @Parameter(description = "Only those that hold, or only those with a counterexample.") @Nullable
        Boolean holds,

        @Parameter(description = "Words that must all occur in the id, name, tags, notes or terms, in any case.")
        @Nullable
        String q) {

    Conditions<ArchivedCheck> conditions(CheckRepository checks) {
        Conditions<ArchivedCheck> all = new Conditions<ArchivedCheck>()
                .equal("status", status)
                .named("algorithm", algorithm, Plugins.protocolNames(), checks::algorithms)
                .equal("n", n)
                .lacking("n", everyN)
                .rowOf(batch)
                .lacking("batchId", standalone)
                .equal("holds", holds)
                .tagged(tag);
        return q == null || q.isBlank() ? all : all.add(Search.containing(q));
    }
}
