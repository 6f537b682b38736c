package dev.rollcall.lab.statistics;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code result} of an experiment, as the API gives it. */
@Schema(description = "What the trials of an experiment showed.")
public record Result(
        @Schema(description = "How many trials ran.") long trials,

        @Schema(description = "Trials in which every processor output within maxRounds.")
        long decided,

        @Schema(description = "Trials that reached maxRounds first.")
        long undecided,

        @Schema(description = "Trials that broke a safety property, or a termination bound whose assumptions held.")
        long violations,

        @Schema(description = "The round in which the last processor of a trial output.")
        Latency latency,

        @Schema(
                description =
                        "The broadcasts and signatures of a trial. Null for a protocol with chains, and if some trial was stored without its cost.")
        @Nullable
        Cost cost,

        @Schema(description = "The first of the slowest decided trials. Null if none decided.") @Nullable
        Long slowestTrial,

        @Schema(description = "Each property that some trial put to the test.")
        List<PropertyCount> properties,

        @Schema(description = "How often a conciliator produced agreement.")
        Conciliators conciliators,

        @Schema(description = "Which assumptions held. Null unless the algorithm is deterministic.") @Nullable
        AssumptionCounts assumptions,

        @Schema(description = "The latency beside what the protocol promises.")
        Theory theory,

        @Schema(
                description =
                        "A checksum of every trial's outputs, in 32 hexadecimal digits. It depends on the spec alone.")
        String digest,

        @Schema(
                description =
                        "Whether ci95 is as narrow as the spec's precision asks; false if the cap or an undecided trial ended the run. Absent without a precision.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Boolean precisionReached,

        @Schema(description = "The plug-ins whose protocol or adversary it ran. Absent if there are none.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<Plugin> plugins) {

    @Schema(description = "How one property fared.")
    public record PropertyCount(
            @Schema(description = "The property's name.", example = "consensus-agreement")
            String property,

            @Schema(
                    description =
                            "How often its premise held, so that it could have broken. One trial can test it many times.")
            long tested,

            @Schema(description = "In how many trials it broke.")
            long broken) {}

    @Schema(description = "The conciliators of all trials.")
    public record Conciliators(
            @Schema(description = "How many ran to their end.")
            long run,

            @Schema(description = "How many of those gave all processors one value.")
            long agreed) {}

    /** The result of one or more trials of {@code spec}, whose number was fixed beforehand. */
    public static Result of(Summary summary, Spec spec) {
        return of(summary, new StoppingRule(spec, Math.toIntExact(summary.trials()), null));
    }

    static Result of(Summary summary, StoppingRule rule) {
        if (summary.trials() == 0) {
            throw new IllegalArgumentException("a result needs at least one trial");
        }
        Spec spec = rule.spec();
        Latency latency = Latency.of(summary, spec);
        List<Plugin> plugins = Plugins.usedBy(spec);
        return new Result(
                summary.trials(),
                summary.latencies.total(),
                summary.undecided(),
                summary.violations(),
                latency,
                summary.cost.report(summary.trials()),
                summary.slowestTrial().isPresent() ? summary.slowestTrial().getAsLong() : null,
                summary.properties.report(),
                summary.conciliators(),
                summary.assumptions.report(),
                Theory.of(summary.sample(spec), spec.bound(), spec.goodElections()),
                summary.digest.toHex(),
                rule.isReachedBy(latency),
                plugins.isEmpty() ? null : plugins);
    }
}
