package dev.rollcall.statistics;

import dev.rollcall.core.engine.Promise;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The measured latency beside what the paper promises. */
@Schema(description = "The measured latency beside what the paper promises for this spec.")
public record Theory(
        @Schema(
                description =
                        "In rounds: a bound on the mean if there is a law, else on every trial. Null if an assumption is missing.")
        @Nullable
        Double bound,

        @Schema(
                description =
                        "Whether the latency matches the bound, is below it or exceeds it; unknown if there is no bound or the trials cannot tell. Chance alone gives exceeds in under 0.1% of batches.")
        Verdict verdict,

        @Schema(description = "Where the bound comes from, or the assumption that is missing.")
        String reason,

        @Schema(description = "The law that the latency follows at worst. Null unless the bound is on the mean.")
        @Nullable
        Law law,

        @Schema(description = "The verdict, with its grounds, in words.")
        String sentence) {

    @Schema(name = "LatencyLaw", description = "The latency is k periods with probability p(1-p)^(k-1).")
    public record Law(
            @Schema(description = "The rounds of one conciliator and one commit-adopt.")
            int period,

            @Schema(description = "p, the chance that an election is good.")
            double probability) {}

    static Theory of(Sample sample, Promise promise) {
        Double bound = promise.bound();
        Promise.Law law = promise.law();
        Judgement judgement;
        if (bound == null) {
            judgement = new Judgement(
                    Verdict.UNKNOWN, "There is no bound to compare with. " + capitalized(promise.reason()) + ".");
        } else if (law == null) {
            judgement = WorstCaseBound.judge(sample, bound);
        } else {
            judgement = new MeanBound(sample, law, bound).judge();
        }
        return new Theory(
                bound,
                judgement.verdict(),
                promise.reason(),
                law == null ? null : new Law(law.period(), law.probability()),
                judgement.sentence());
    }

    private static String capitalized(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
    }
}
