package dev.rollcall.lab.statistics;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.protocol.Bound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.OptionalDouble;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The measured latency beside what the protocol promises. */
@Schema(description = "The measured latency beside what the protocol promises for this spec.")
public record Theory(
        @Schema(
                description =
                        "In rounds: a bound on the mean if there is a law, else on every trial. Null if an assumption is missing.")
        @Nullable
        Double bound,

        @Schema(
                description =
                        "Whether the latency matches the bound, is below it or exceeds it; unknown if there is no bound or the trials cannot tell. Chance alone gives exceeds in under 0.1% of batches.")
        BoundVerdict verdict,

        @Schema(description = "Where the bound comes from, or the assumption that is missing.")
        String reason,

        @Schema(description = "The law that the latency follows at worst. Null unless the bound is on the mean.")
        @Nullable
        Law law,

        @Schema(
                description =
                        "The verdict, with its grounds, in words. For a bound on the mean, also the sum that gives it.")
        String sentence) {

    @Schema(
            name = "LatencyLaw",
            description = "The latency is any lead-in and k periods with probability p(1-p)^(k-1).")
    public record Law(
            @Schema(description = "The rounds of one attempt to decide, such as a conciliator and a commit-adopt.")
            int period,

            @Schema(description = "p, the chance that an attempt succeeds.")
            double probability,

            @Schema(description = "Rounds that are added to the k periods. Absent if there are none.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Integer leadIn) {}

    static Theory of(Sample sample, Bound bound, OptionalDouble goodElections) {
        Double rounds = bound.rounds();
        Bound.Law law = bound.law();
        Judgement judgement;
        if (rounds == null) {
            judgement = new Judgement(
                    BoundVerdict.UNKNOWN,
                    "There is no bound to compare with. " + StringUtils.capitalize(bound.reason()) + ".");
        } else if (law == null) {
            judgement = WorstCaseBound.judge(sample, rounds);
        } else {
            Judgement ofMean = new MeanBound(sample, law, rounds, bound.published()).judge();
            judgement = new Judgement(
                    ofMean.verdict(), ofMean.sentence() + " " + Arithmetic.of(law, rounds, goodElections));
        }
        return new Theory(
                rounds,
                judgement.verdict(),
                bound.reason(),
                law == null ? null : new Law(law.period(), law.probability(), law.leadIn() == 0 ? null : law.leadIn()),
                judgement.sentence());
    }
}
