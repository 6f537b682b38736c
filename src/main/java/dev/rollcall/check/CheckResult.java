package dev.rollcall.check;

import dev.rollcall.core.explore.Counterexample;
import dev.rollcall.core.explore.Verdict;
import dev.rollcall.core.property.Violation;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecWriter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The verdict of a check, as the API shows it and the archive stores it. */
@Schema(description = "What an exhaustive check found.")
record CheckResult(
        @Schema(
                description = "True if no execution breaks a property, false if one does. Null if the check stopped "
                        + "at a bound before it found any.")
        @Nullable
        Boolean holds,

        @Schema(description = "Whether every execution was covered.")
        boolean complete,

        @Schema(description = "The verdict in a sentence or two, with the bound that was reached, if any.")
        String summary,

        @Schema(
                description = "How many pairs (every processor's input, every processor's output) are reachable, not "
                        + "reduced by symmetry. Null unless complete. It can exceed 2^53.")
        @Nullable
        BigInteger outcomes,

        @Schema(description = "What the counterexample breaks, or null.") @Nullable
        Breach violation,

        @Schema(
                implementation = ExperimentSpec.class,
                description = "That of the first property that breaks, or " + "null. Post it as an experiment.")
        @Nullable
        JsonNode counterexample,

        @Schema(description = "Each property on its own.") List<Finding> properties) {

    /** A violation. */
    @Schema(name = "CheckViolation", description = "What the engine reported when it ran a counterexample.")
    record Breach(
            @Schema(description = "The property.") String property,

            @Schema(description = "The round in which it broke.")
            int round,

            @Schema(description = "What happened, with the processors that show it.")
            String detail) {}

    /** One property. */
    @Schema(name = "CheckProperty", description = "What a check found of one property.")
    record Finding(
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

    static CheckResult of(Verdict verdict) {
        return new CheckResult(
                holds(verdict, verdict.counterexample()),
                verdict.complete(),
                summary(verdict),
                verdict.outcomes(),
                breach(verdict.counterexample()),
                script(verdict.counterexample()),
                verdict.findings().stream()
                        .map(finding -> new Finding(
                                finding.property().toString(),
                                holds(verdict, finding.counterexample()),
                                finding.tested(),
                                breach(finding.counterexample()),
                                script(finding.counterexample())))
                        .toList());
    }

    private static @Nullable Boolean holds(Verdict verdict, @Nullable Counterexample counterexample) {
        if (counterexample != null) {
            return false;
        }
        return verdict.complete() ? true : null;
    }

    private static String summary(Verdict verdict) {
        Counterexample counterexample = verdict.counterexample();
        if (counterexample == null) {
            return verdict.complete()
                    ? String.format(
                            Locale.ROOT, "Every property holds in every execution. Outcomes: %,d.", verdict.outcomes())
                    : "Incomplete, since " + verdict.stoppedBecause()
                            + ". No violation was found, which proves nothing. Lower n or values.";
        }
        String broken = verdict.findings().stream()
                .filter(finding -> finding.counterexample() != null)
                .map(finding -> finding.property().toString())
                .collect(Collectors.joining(", "));
        return "An adversary can break " + broken + ". In the counterexample, "
                + counterexample.violation().detail() + "."
                + (verdict.complete() ? "" : " The check is incomplete, since " + verdict.stoppedBecause() + ".");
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
