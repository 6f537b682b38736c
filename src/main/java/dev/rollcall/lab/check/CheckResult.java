package dev.rollcall.lab.check;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.proof.EveryNAnswer;
import dev.rollcall.core.proof.Resilience;
import dev.rollcall.core.proof.RoundNames;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The verdict of a check, as the API shows it and the archive stores it. */
@Schema(description = "What an exhaustive check found.")
public record CheckResult(
        @Schema(
                description =
                        "True if no execution breaks a property, false if one does. Null if the check stopped "
                                + "at a limit before it found any, if no execution puts some property to the test, or if the protocol promises none.")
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
                description = "That of the first property that breaks, or null. Post it as an experiment.")
        @Nullable
        JsonNode counterexample,

        @Schema(description = "Each property on its own.") List<Finding> properties,

        @Schema(
                description =
                        "For a protocol that repeats, the most that any adversary can do to its latency. Null for others, and unless complete.")
        @Nullable
        WorstCaseView worstCase,

        @Schema(
                description =
                        "The sentences of the summary that a reader must not miss: the protocol may never decide, its stated bound is wrong, or a property was never tested or none is promised.")
        List<String> warnings,

        @Schema(
                description =
                        "For each round of the lead-in and of a period, the messages that the adversary could send. Absent in a result that was stored without them.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        List<RoundMessages> messages,

        @Schema(
                description =
                        "With `everyN`, a bound on the mean latency. Null if none was found, and then `smallN` is not empty; or if the protocol runs once or the check is incomplete.")
        EveryNViews.@Nullable LatencyBound bound,

        @Schema(
                description =
                        "With `everyN`, the outline of the proof, round by round. Null for one n, and unless the search was complete.")
        @Nullable
        List<EveryNViews.InvariantRound> invariant,

        @Schema(
                description =
                        "With `everyN`, the exact worst cases from n = 1 on: up to 4, or up to 10 while none attains the bound, as far as they can be solved. Null for one n.")
        @Nullable
        List<EveryNViews.SmallN> smallN,

        @Schema(
                description =
                        "With `below: largest`, what was found. Absent for other checks, and where `holds` is null.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        EveryNViews.@Nullable ResilienceView resilience,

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

    /** The adversary's messages in one round. */
    @Schema(name = "CheckMessages", description = "What the adversary could send in one round.")
    public record RoundMessages(
            @Schema(description = "Its subroutine and its name.")
            String round,

            @Schema(description = "As a script writes them. `junk` stands for all that the rule treats like it.")
            List<String> messages) {}

    /** Whether it is complete, every property holds, and there is no warning. */
    @JsonIgnore
    public boolean isClean() {
        return Boolean.TRUE.equals(holds) && complete && warnings.isEmpty();
    }

    static CheckResult of(Check check, Game.Answer answer) {
        return of(check, answer.report(), CheckSummary.of(check, answer), answer.worstCase(), null, null);
    }

    static CheckResult of(EveryN check, EveryNAnswer answer, @Nullable Resilience resilience) {
        return of(check.at(1), answer.report(), CheckSummary.of(check, answer, resilience), null, answer, resilience);
    }

    private static CheckResult of(
            Check check,
            CheckReport report,
            CheckSummary summary,
            @Nullable WorstCase worst,
            @Nullable EveryNAnswer everyN,
            @Nullable Resilience resilience) {
        List<String> rounds = RoundNames.of(check.settings().outline());
        return new CheckResult(
                holds(report),
                report.complete(),
                String.join(" ", summary.sentences()),
                report.outcomes(),
                report.states(),
                breach(report.counterexample()),
                script(report.counterexample()),
                report.findings().stream()
                        .map(finding -> new Finding(
                                finding.checked().toString(),
                                holds(report, finding.counterexample(), finding.tested() > 0),
                                finding.tested(),
                                breach(finding.counterexample()),
                                script(finding.counterexample())))
                        .toList(),
                worst == null ? null : WorstCaseView.of(worst),
                summary.warnings(),
                IntStream.range(0, report.messages().size())
                        .mapToObj(place -> new RoundMessages(
                                rounds.get(place),
                                report.messages().get(place).messages().stream()
                                        .map(Object::toString)
                                        .toList()))
                        .toList(),
                everyN == null ? null : EveryNViews.bound(everyN),
                everyN == null ? null : EveryNViews.invariant(everyN),
                everyN == null ? null : EveryNViews.smallN(everyN),
                resilience == null || !isSettled(resilience) ? null : EveryNViews.resilience(resilience),
                Plugins.usedBy(check.protocol()));
    }

    /** Whether the search ran to its end, and the check at that end has a verdict. */
    static boolean isSettled(Resilience resilience) {
        return (resilience.largest() != null || resilience.breaksAt() != null)
                && holds(resilience.answer().report()) != null;
    }

    private static @Nullable Boolean holds(CheckReport report) {
        List<CheckReport.Finding> findings = report.findings();
        return holds(
                report,
                report.counterexample(),
                !findings.isEmpty() && findings.stream().allMatch(finding -> finding.tested() > 0));
    }

    private static @Nullable Boolean holds(
            CheckReport report, @Nullable Counterexample counterexample, boolean tested) {
        if (counterexample != null) {
            return false;
        }
        return (report.complete() && tested) ? true : null;
    }

    private static @Nullable Breach breach(@Nullable Counterexample counterexample) {
        if (counterexample == null) {
            return null;
        }
        Violation violation = counterexample.violation();
        return new Breach(violation.broken().toString(), violation.round(), violation.detail());
    }

    private static @Nullable JsonNode script(@Nullable Counterexample counterexample) {
        if (counterexample == null) {
            return null;
        }
        String name = "A counterexample to " + counterexample.violation().broken();
        return SpecWriter.write(new ExperimentSpec(name, List.of(), 1, counterexample.script()));
    }
}
