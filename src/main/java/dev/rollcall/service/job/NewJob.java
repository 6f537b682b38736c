package dev.rollcall.service.job;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.terms.Keywords;
import dev.rollcall.lab.terms.SpecTerms;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that is stored of an experiment or a check when it is accepted. It is made before the transaction, since reading
 * and writing a long spec takes longer than a transaction may stand idle.
 *
 * @param spec as JSON
 * @param n null in a check for every n
 * @param adversary its type, which is empty in a check
 * @param parameters as JSON
 * @param trials up to the first look of its stopping rule
 * @param claim what a bundle says of it, as JSON, or null
 */
public record NewJob(
        Labels labels,
        String spec,
        String algorithm,
        @Nullable Integer n,
        String adversary,
        String keywords,
        String parameters,
        List<String> warnings,
        List<Plugin> plugins,
        int trials,
        @Nullable String claim) {

    static <S> NewJob of(JobKind<S> kind, Plan.Row<S> row, Consumer<SpecTerms> onTerms) {
        String spec = kind.json(row.spec());
        SpecTerms terms = SpecTerms.of(spec);
        onTerms.accept(terms);
        return new NewJob(
                kind.labels(row.spec()),
                spec,
                terms.algorithm(),
                terms.n(),
                terms.at("adversary.type").asString(""),
                Keywords.ofJob(terms, row.parameters()),
                row.parameters().toString(),
                row.warnings(),
                kind.plugins(row.spec()),
                (int) kind.unstarted(row.spec()).total(),
                row.claim());
    }

    int characters() {
        return spec.length() + parameters.length() + (claim == null ? 0 : claim.length());
    }
}
