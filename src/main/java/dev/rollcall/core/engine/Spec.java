package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.internal.spec.Bounds;
import dev.rollcall.core.engine.internal.spec.SpecRules;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.schedule.Population;
import dev.rollcall.core.schedule.Timeline;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides the trials of an experiment. Start from {@link #builder}, which has the defaults.
 *
 * @param conciliatorRounds the paper's N, for a protocol that leaves the length of its chains to the spec; there null
 *     stands for one more than may be impersonated
 * @param below the share of each round's online processors that the impersonated stay under; null for the default,
 *     which {@link #population} has
 */
public record Spec(
        Protocol<?> protocol,
        int n,
        long seed,
        int maxRounds,
        Inputs inputs,
        Participation participation,
        Corruption corruption,
        Policy adversary,
        LeaderOracle leaders,
        @Nullable Integer conciliatorRounds,
        Extraction extraction,
        Model model,
        Set<Weakening> weaken,
        Coins coins,
        @Nullable Share below) {

    /** The largest integer that JavaScript reads exactly. */
    public static final long MAX_SEED = (1L << 53) - 1;

    public static final int MAX_ROUNDS = 100_000;

    /** A bound on the sum, over the explicit sets of a spec, of their highest members: the bits that they take. */
    public static final long MAX_SET_BITS = 1L << 28;

    /** Fills in the defaults that depend on other fields. */
    public Spec {
        Set<Weakening> sorted = EnumSet.noneOf(Weakening.class);
        sorted.addAll(weaken);
        weaken = Collections.unmodifiableSet(sorted);
        below = defaultBelow(protocol, weaken).equals(below) ? null : below;
        corruption = corruption.withDefaultCount(population(protocol, n, weaken, below));
        if (conciliatorRounds == null && Outline.of(protocol).takesChainRounds()) {
            conciliatorRounds = Math.max(0, Math.min(n, corruption.most(n))) + 1;
        }
    }

    public static Builder builder(int n) {
        return new Builder(n);
    }

    public Builder toBuilder() {
        return builder(n)
                .protocol(protocol)
                .seed(seed)
                .maxRounds(maxRounds)
                .inputs(inputs)
                .participation(participation)
                .corruption(corruption)
                .adversary(adversary)
                .leaders(leaders)
                .conciliatorRounds(conciliatorRounds)
                .extraction(extraction)
                .model(model)
                .weaken(weaken)
                .coins(coins)
                .below(below);
    }

    /** Everything that keeps this spec from running: values out of range, settings at odds, and costs too high. */
    public List<Fault> faults() {
        return SpecRules.faultsOf(this);
    }

    /** What the protocol promises about the latency of this spec. */
    public Bound bound() {
        return Bounds.of(this);
    }

    /** The least chance that an election is good; empty unless leaders are elected, and at random. */
    public OptionalDouble goodElections() {
        return Bounds.goodElections(this);
    }

    /** The shape of the protocol, which says what settings apply. It is worked out on each call. */
    public Outline<?> outline() {
        return Outline.of(protocol);
    }

    /** The processors, with the share of them that the impersonated stay under. */
    public Population population() {
        return population(protocol, n, weaken, below);
    }

    private static Population population(Protocol<?> protocol, int n, Set<Weakening> weaken, @Nullable Share below) {
        return new Population(n, below == null ? defaultBelow(protocol, weaken) : below);
    }

    private static Share defaultBelow(Protocol<?> protocol, Set<Weakening> weaken) {
        if (weaken.contains(Weakening.NO_MAJORITY)) {
            return Share.ALL;
        }
        return protocol.resilience().isAbove(Share.HALF) ? Share.HALF : protocol.resilience();
    }

    /** The sets of each round of a trial. */
    public Timeline timeline(long trial) {
        return new Timeline(population(), participation, corruption, seed, trial);
    }

    /** The delivery that a round has under this model and these weakenings. */
    public Delivery deliveryOf(Round<?> round) {
        Delivery delivery = round.delivery();
        if (delivery != Delivery.SIMULATED) {
            return delivery;
        }
        if (model == Model.NO_EQUIVOCATION) {
            return Delivery.NATIVE;
        }
        return weaken.contains(Weakening.NO_SIMULATION) ? Delivery.PLAIN : delivery;
    }

    /** How many rounds of a trial this round of the protocol takes. */
    public int length(Round<?> round) {
        if (round.delivery().relaysChains()) {
            return round.chainRounds() > 0 ? round.chainRounds() : Objects.requireNonNull(conciliatorRounds);
        }
        return deliveryOf(round).steps().size();
    }

    /** How many rounds of a trial come before the protocol's first period. */
    public int leadInLength() {
        Outline<?> outline = outline();
        return outline.rounds().stream()
                .limit(outline.leadInRounds())
                .mapToInt(this::length)
                .sum();
    }

    /** How many rounds of a trial the protocol's first period takes, without any lead-in. */
    public int periodLength() {
        Outline<?> outline = outline();
        return outline.rounds().stream()
                .skip(outline.leadInRounds())
                .mapToInt(this::length)
                .sum();
    }

    /** A spec under construction. */
    public static final class Builder {
        private int n;
        private Protocol<?> protocol = Catalog.protocols().get(0);
        private long seed;
        private int maxRounds = 1_000;
        private @Nullable Inputs inputs;
        private Participation participation;
        private Corruption corruption;
        private Policy adversary = new Split();
        private LeaderOracle leaders;
        private @Nullable Integer conciliatorRounds;
        private Extraction extraction = Extraction.ALL_VALUES;
        private Model model = Model.IIAB;
        private Set<Weakening> weaken = Set.of();
        private Coins coins = new Coins.Random();
        private @Nullable Share below;

        private Builder(int n) {
            this.n = n;
            this.participation = Participation.Constant.defaults(n);
            this.corruption = Corruption.Static.defaults(n);
            this.leaders = LeaderOracle.Coin.defaults(n);
        }

        public Builder n(int n) {
            this.n = n;
            return this;
        }

        public Builder protocol(Protocol<?> protocol) {
            this.protocol = protocol;
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder maxRounds(int maxRounds) {
            this.maxRounds = maxRounds;
            return this;
        }

        public Builder inputs(Inputs inputs) {
            this.inputs = inputs;
            return this;
        }

        public Builder participation(Participation participation) {
            this.participation = participation;
            return this;
        }

        public Builder corruption(Corruption corruption) {
            this.corruption = corruption;
            return this;
        }

        public Builder adversary(Policy adversary) {
            this.adversary = adversary;
            return this;
        }

        public Builder leaders(LeaderOracle leaders) {
            this.leaders = leaders;
            return this;
        }

        public Builder conciliatorRounds(@Nullable Integer conciliatorRounds) {
            this.conciliatorRounds = conciliatorRounds;
            return this;
        }

        public Builder extraction(Extraction extraction) {
            this.extraction = extraction;
            return this;
        }

        public Builder model(Model model) {
            this.model = model;
            return this;
        }

        public Builder weaken(Set<Weakening> weaken) {
            this.weaken = weaken;
            return this;
        }

        public Builder coins(Coins coins) {
            this.coins = coins;
            return this;
        }

        public Builder below(@Nullable Share below) {
            this.below = below;
            return this;
        }

        public Spec build() {
            return new Spec(
                    protocol,
                    n,
                    seed,
                    maxRounds,
                    Objects.requireNonNullElse(
                            inputs, adversary instanceof Strategist ? new Inputs.Worst() : new Inputs.Split()),
                    participation,
                    corruption,
                    adversary,
                    leaders,
                    conciliatorRounds,
                    extraction,
                    model,
                    weaken,
                    coins,
                    below);
        }
    }
}
