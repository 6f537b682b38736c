package dev.rollcall.lab.check;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The verdict of a check, as the API shows it and the archive stores it. */
@Schema(description = "What an exhaustive check found.")
public record CheckResult(
        @Schema(
                description = "True if no execution breaks a property, false if one does. Null if the check stopped "
                        + "at a bound before it found any.")
        @Nullable
        Boolean holds,

        @Schema(description = "Whether every execution was covered.")
        boolean complete,

        @Schema(description = "The verdict in words: what was covered, and the bound that was reached, if any.")
        String summary,

        @Schema(
                description =
                        "How many pairs (every processor's input, every processor's output) are reachable, not "
                                + "reduced by symmetry. Null unless complete, and for a protocol that repeats. It can exceed 2^53.")
        @Nullable
        BigInteger outcomes,

        @Schema(
                description =
                        "For a protocol that repeats, how many states there are at the start of a round, up to the order of the processors. Null for others, and unless complete.")
        @Nullable
        Integer states,

        @Schema(description = "What the counterexample breaks, or null.") @Nullable
        Breach violation,

        @Schema(
                implementation = ExperimentSpec.class,
                description = "That of the first property that breaks, or " + "null. Post it as an experiment.")
        @Nullable
        JsonNode counterexample,

        @Schema(description = "Each property on its own.") List<Finding> properties,

        @Schema(
                description =
                        "For a protocol that repeats, the most that any adversary can do to its latency. Null for others, and unless complete.")
        @Nullable
        WorstCaseView worstCase,

        @Schema(description = "The plug-in whose protocol it checked. Absent for a built-in one.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Plugin> plugins) {

    /** A violation. */
    @Schema(name = "CheckViolation", description = "What the engine reported when it ran a counterexample.")
    public record Breach(
            @Schema(description = "The property.") String property,

            @Schema(description = "The round in which it broke.")
            int round,

            @Schema(description = "What happened, with the processors that show it.")
            String detail) {}

    /** One property. */
    @Schema(name = "CheckProperty", description = "What a check found of one property.")
    public record Finding(
            @Schema(description = "The property.") String property,

            @Schema(description = "As for the whole check.") @Nullable
            Boolean holds,

            @Schema(description = "In how many of the cases examined its premise held, after the reductions.")
            long tested,

            @Schema(description = "What the counterexample breaks, or null.") @Nullable
            Breach violation,

            @Schema(implementation = ExperimentSpec.class, description = "A scripted spec that breaks it, or null.")
            @Nullable
            JsonNode counterexample) {}

    static CheckResult of(Check check, Game.Answer answer) {
        CheckReport report = answer.report();
        WorstCase worst = answer.worstCase();
        return new CheckResult(
                holds(report, report.counterexample()),
                report.complete(),
                CheckSummary.of(check, answer),
                report.outcomes(),
                report.states(),
                breach(report.counterexample()),
                script(report.counterexample()),
                report.findings().stream()
                        .map(finding -> new Finding(
                                finding.property().toString(),
                                holds(report, finding.counterexample()),
                                finding.tested(),
                                breach(finding.counterexample()),
                                script(finding.counterexample())))
                        .toList(),
                worst == null ? null : WorstCaseView.of(worst),
                Plugins.usedBy(check.protocol()));
    }

    private static @Nullable Boolean holds(CheckReport report, @Nullable Counterexample counterexample) {
        if (counterexample != null) {
            return false;
        }
        return report.complete() ? true : null;
    }

    private static @Nullable Breach breach(@Nullable Counterexample counterexample) {
        if (counterexample == null) {
            return null;
        }
        Violation violation = counterexample.violation();
        return new Breach(violation.property().toString(), violation.round(), violation.detail());
    }

    private static @Nullable JsonNode script(@Nullable Counterexample counterexample) {
        if (counterexample == null) {
            return null;
        }
        String name = "A counterexample to " + counterexample.violation().property();
        return SpecWriter.write(new ExperimentSpec(name, List.of(), 1, counterexample.script()));
    }
}
