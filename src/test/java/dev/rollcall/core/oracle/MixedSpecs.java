package dev.rollcall.core.oracle;

import dev.rollcall.core.adversary.Equivocate;
import dev.rollcall.core.adversary.Honest;
import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;

/** Specs drawn from every algorithm, adversary, schedule and oracle. */
public final class MixedSpecs {
    private final Random random;

    public MixedSpecs(long seed) {
        random = new Random(Chance.mix(seed));
    }

    /** A spec inside the model, in which no property may break. */
    public Spec lawful(int mostProcessors) {
        return draw(mostProcessors).build();
    }

    /** A spec that may also weaken the model or keep first values only. */
    public Spec any(int mostProcessors) {
        Spec spec = lawful(mostProcessors);
        Spec.Builder builder = spec.toBuilder();
        if (spec.outline().relaysChains() && random.nextBoolean()) {
            builder.extraction(Extraction.FIRST_VALUE);
        }
        Set<Weakening> weaken = EnumSet.noneOf(Weakening.class);
        for (Weakening weakening : Weakening.values()) {
            if (random.nextInt(4) == 0
                    && spec.toBuilder()
                            .weaken(Set.of(weakening))
                            .build()
                            .faults()
                            .isEmpty()) {
                weaken.add(weakening);
            }
        }
        if (weaken.contains(Weakening.NO_MAJORITY)) {
            builder.corruption(corruption(random.nextInt(spec.n())));
        } else if (random.nextInt(4) == 0) {
            builder.below(Share.HALF).corruption(corruption(Share.HALF.mostUnder(spec.n())));
        }
        return builder.weaken(weaken).build();
    }

    private Spec.Builder draw(int mostProcessors) {
        int n = random.nextInt(20) == 0 ? between(1, 2) : between(3, mostProcessors);
        Protocol<?> original =
                Catalog.protocols().get(random.nextInt(Catalog.protocols().size()));
        // A copy has no attack of its own, and so meets the general one.
        Protocol<?> protocol = random.nextInt(4) == 0 ? new Copy<>(original) : original;
        Outline<?> outline = Outline.of(protocol);
        int largest = protocol.largestInput();
        int most = protocol.resilience().mostUnder(n);
        Spec.Builder spec = Spec.builder(n)
                .protocol(protocol)
                .seed(random.nextInt(Integer.MAX_VALUE))
                .maxRounds(random.nextInt(10) == 0 ? between(1, 20) : 60)
                .inputs(oneOf(
                        new Inputs.Split(),
                        new Inputs.Unanimous(between(0, Math.min(3, largest))),
                        new Inputs.Random(2),
                        new Inputs.Random(Math.min(2, largest) + 1),
                        n <= largest ? new Inputs.Distinct() : new Inputs.Split()))
                .participation(participation(n))
                .corruption(corruption(random.nextInt(4) > 0 ? most : between(0, most)))
                .adversary(
                        random.nextBoolean()
                                ? new RandomMoves()
                                : oneOf(
                                        new Split(),
                                        new Honest(),
                                        new Silent(),
                                        new Equivocate(),
                                        new Omission(oneOf(0.2, 0.5, 0.8))));
        if (outline.elects()) {
            spec.leaders(oneOf(new LeaderOracle.Vrf(), new LeaderOracle.Coin(0.5), new LeaderOracle.Coin(0.1)));
        }
        if (outline.runsNatively() && random.nextInt(4) == 0) {
            spec.model(Model.NO_EQUIVOCATION);
        }
        if (outline.takesChainRounds() && random.nextBoolean()) {
            spec.conciliatorRounds(between(1, 5));
        }
        return spec;
    }

    private Participation participation(int n) {
        Integer stableFrom = random.nextInt(3) == 0 ? between(1, 12) : null;
        int least = between(1, n);
        return oneOf(
                new Participation.Constant(null),
                new Participation.Constant(stableFrom),
                new Participation.Random(oneOf(0.3, 0.8), stableFrom),
                new Participation.Churn(0.15, 0.4, stableFrom),
                new Participation.Wave(least, between(least, n), between(2, 9), stableFrom),
                new Participation.Committees(least, stableFrom));
    }

    private Corruption corruption(int count) {
        boolean stayOnline = random.nextInt(3) == 0;
        return random.nextInt(20) == 0
                ? new Corruption.None()
                : oneOf(
                        new Corruption.Static(count, null, stayOnline),
                        new Corruption.Mobile(count, null, stayOnline),
                        new Corruption.Growing(count, null, between(1, 3), stayOnline));
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
