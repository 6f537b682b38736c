package dev.rollcall.core.engine;

import dev.rollcall.core.model.Model;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the paper promises about the latency of a spec.
 *
 * @param bound in rounds: on the mean if there is a {@code law}, else on every trial; null if an assumption is missing
 * @param law a law that the latency follows at worst
 * @param reason where the bound comes from, or the assumption that is missing
 */
public record Promise(@Nullable Double bound, @Nullable Law law, String reason) {
    /** The latency is k periods with probability p(1-p)^(k-1). */
    public record Law(int period, double probability) {}

    public static Promise of(Spec spec) {
        if (!spec.weaken().isEmpty()) {
            return none("the paper's model is weakened by "
                    + spec.weaken().iterator().next());
        }
        int simulated = spec.model() == Model.NO_EQUIVOCATION ? 1 : 2;
        return switch (spec.algorithm()) {
            case PROBABILISTIC_CONSENSUS -> probabilistic(spec, 5 * simulated);
            case DETERMINISTIC_CONSENSUS -> deterministic(spec);
            case COMMIT_ADOPT -> fixed(2 * simulated);
            case PROBABILISTIC_CONCILIATOR -> fixed(3 * simulated);
            case DETERMINISTIC_CONCILIATOR -> fixed(Objects.requireNonNull(spec.conciliatorRounds()) + 1);
            case NO_EQUIVOCATION -> fixed(simulated);
        };
    }

    private static Promise none(String missing) {
        return new Promise(null, null, missing);
    }

    private static Promise fixed(int rounds) {
        return new Promise((double) rounds, null, "the algorithm takes a fixed " + rounds + " rounds");
    }

    private static Promise probabilistic(Spec spec, int period) {
        if (spec.leaders() instanceof LeaderOracle.Coin coin) {
            return Double.isFinite(period / coin.probability())
                    ? expected(period, coin.probability(), 1)
                    : none("an election must have some chance to be good");
        }
        if (spec.leaders() instanceof LeaderOracle.Vrf) {
            // The best ticket is well-behaved with probability |W| / |O|, which is over a half in any round.
            boolean allOnline = spec.participation() instanceof Participation.Constant;
            return allOnline
                    ? expected(period, spec.n() - spec.corruption().most(spec.n()), spec.n())
                    : expected(period, 1, 2);
        }
        return none("explicit leaders are not elected at random");
    }

    private static Promise expected(int period, double good, int outOf) {
        return new Promise(
                period * (double) outOf / good,
                new Law(period, good / outOf),
                "a conciliator and a commit-adopt take " + period
                        + " rounds, and decide whenever the election is good");
    }

    private static Promise deterministic(Spec spec) {
        Integer stable = spec.participation().settlesIn(spec.n());
        if (stable == null) {
            return none("participation must stabilize: set participation.stableFrom");
        }
        if (!spec.corruption().isGrowing(spec.n(), stable == 1)) {
            return none("the adversary must be growing: whoever is impersonated has to stay online and impersonated");
        }
        int impersonated = spec.corruption().most(spec.n());
        int start = 1;
        int rounds = 2;
        while (start < stable || rounds <= impersonated) {
            start += rounds + 5;
            rounds *= 2;
        }
        return new Promise(
                start + rounds + 4.0,
                null,
                "the conciliator with N = " + rounds + " is the first that starts in or after round " + stable
                        + " and outlasts " + impersonated + " impersonated");
    }
}
