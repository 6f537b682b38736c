package dev.rollcall.core.engine.internal.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.OptionalDouble;

/** Asks a protocol for its bound, unless the spec leaves the model or the program's length gives the answer. */
public final class Bounds {
    private Bounds() {}

    public static Bound of(Spec spec) {
        Outline<?> outline = spec.outline();
        Protocol<?> protocol = spec.protocol();
        Share below = spec.population().below();
        if (!spec.weaken().isEmpty()) {
            return Bound.none("the paper's model is weakened by "
                    + spec.weaken().iterator().next());
        }
        if (below.isAbove(protocol.resilience())) {
            return Bound.none(protocol.name() + " needs the impersonated to stay under " + protocol.resilience()
                    + " of those online, and corruption.below is " + below);
        }
        if (outline.hasFixedLength()) {
            int rounds = spec.leadInLength() + spec.periodLength();
            return Bound.worstCase(rounds, "the algorithm takes a fixed " + rounds + " rounds");
        }
        if (spec.leaders() instanceof LeaderOracle.Explicit) {
            return Bound.none("explicit leaders are not elected at random");
        }
        return spec.coins() instanceof Coins.Explicit
                ? Bound.none("explicit coins are not tossed at random")
                : Guard.plain(outline).bound(conditions(spec));
    }

    public static OptionalDouble goodElections(Spec spec) {
        if (!spec.outline().elects() || spec.leaders() instanceof LeaderOracle.Explicit) {
            return OptionalDouble.empty();
        }
        Conditions conditions = conditions(spec);
        return OptionalDouble.of(conditions.goodElections() / conditions.outOf());
    }

    private static Conditions conditions(Spec spec) {
        Share below = spec.population().below();
        int n = spec.n();
        int impersonated = spec.corruption().most(n);
        // The best ticket is well-behaved with probability |W| / |O|.
        boolean allOnline = spec.participation() instanceof Participation.Constant;
        double good = allOnline ? n - impersonated : below.denominator() - below.numerator();
        int outOf = allOnline ? n : below.denominator();
        if (spec.leaders() instanceof LeaderOracle.Coin coin) {
            good = coin.probability().nearestDouble();
            outOf = 1;
        }
        Integer stable = spec.participation().settlesIn(n);
        boolean constant = stable != null && stable == 1;
        return new Conditions(
                spec.leadInLength(),
                spec.periodLength(),
                good,
                outOf,
                spec.corruption().isStatic(n, constant),
                spec.corruption().isGrowing(n, constant),
                impersonated,
                stable);
    }
}
