package dev.rollcall.service.check;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.Fit;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.spec.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The check whose worst case says most about an experiment's latency, as the API shows it.
 *
 * @param request null if there is none
 * @param relation {@code exact} or {@code upper-bound}; null without a request
 * @see Fit
 */
public record FittingCheck(
        @Nullable CheckSpec request, @Nullable String relation, String reason, int divisor) {
    public static FittingCheck of(Spec spec) {
        Fit fit = Fit.of(spec);
        Check check = fit.check();
        return check == null
                ? new FittingCheck(null, null, fit.reason(), fit.divisor())
                : new FittingCheck(
                        CheckSpec.of(new Labels(null, List.of(), null), check),
                        fit.exact() ? "exact" : "upper-bound",
                        fit.reason(),
                        fit.divisor());
    }
}
