package dev.rollcall.service.check;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.Fit;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.SpecCache;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The route from an experiment to the check that gives its worst case. */
@RestController
@Tag(name = "Checks")
class FittingCheckController {
    private final Experiments experiments;
    private final SpecCache specs;
    private final Checks checks;

    @Schema(name = "FittingCheck", description = "The check whose worst case says most about an experiment's latency.")
    record Answer(
            @Schema(description = "The request to post to `/checks`. Null if no check fits.") @Nullable
            CheckSpec request,

            @Schema(
                    description = "Whether that check has the experiment's very settings, or gives the adversary more "
                            + "freedom. Null if no check fits.",
                    allowableValues = {"exact", "upper-bound"})
            @Nullable
            String relation,

            @Schema(description = "The same in words, or why no check fits.")
            String reason,

            @Schema(description = "The newest such check that has neither failed nor been cancelled, or null.")
            @Nullable
            String checkId,

            @Schema(description = "What to divide the check's rounds by, to count them as the experiment does.")
            int divisor) {}

    FittingCheckController(Experiments experiments, SpecCache specs, Checks checks) {
        this.experiments = experiments;
        this.specs = specs;
        this.checks = checks;
    }

    @GetMapping(path = "/api/v1/experiments/{id}/worst-case", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Find the check that gives the worst case under an experiment's settings")
    Answer findFittingCheck(@Parameter(description = Experiments.ID) @PathVariable String id) {
        Spec spec = specs.of(experiments.require(id)).spec();
        Fit fit = Fit.of(spec);
        Check check = fit.check();
        if (check == null) {
            return new Answer(null, null, fit.reason(), null, fit.divisor());
        }
        CheckSpec request = CheckSpec.of(Labels.NONE, check);
        String checkId =
                checks.newestLike(request, Plugins.usedBy(spec.protocol())).orElse(null);
        return new Answer(request, fit.exact() ? "exact" : "upper-bound", fit.reason(), checkId, fit.divisor());
    }
}
