package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.schedule.Population;
import dev.rollcall.core.schedule.Timeline;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides the trials of an experiment. Start from {@link #builder}, which has the defaults.
 *
 * @param conciliatorRounds the paper's N, for {@link Algorithm#DETERMINISTIC_CONCILIATOR} alone; there null stands for
 *     one more than may be impersonated
 */
public record Spec(
        Algorithm algorithm,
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
        Set<Weakening> weaken) {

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
        corruption = corruption.withDefaultCount(population(n, weaken));
        if (conciliatorRounds == null && algorithm == Algorithm.DETERMINISTIC_CONCILIATOR) {
            conciliatorRounds = Math.max(0, Math.min(n, corruption.most(n))) + 1;
        }
    }

    public static Builder builder(int n) {
        return new Builder(n);
    }

    public Builder toBuilder() {
        return builder(n)
                .algorithm(algorithm)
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
                .weaken(weaken);
    }

    /** Everything that keeps this spec from running: values out of range, settings at odds, and costs too high. */
    public List<Fault> faults() {
        return SpecRules.faultsOf(this);
    }

    Population population() {
        return population(n, weaken);
    }

    private static Population population(int n, Set<Weakening> weaken) {
        return new Population(n, !weaken.contains(Weakening.NO_MAJORITY));
    }

    Timeline timeline(long trial) {
        return new Timeline(population(), participation, corruption, seed, trial);
    }

    /** The kind of round in which a round of the no-equivocation model starts. */
    Step noEquivocationStep() {
        if (model == Model.NO_EQUIVOCATION) {
            return Step.NATIVE;
        }
        return weaken.contains(Weakening.NO_SIMULATION) ? Step.PLAIN : Step.SIGN;
    }

    /** A spec under construction. */
    public static final class Builder {
        private int n;
        private Algorithm algorithm = Algorithm.PROBABILISTIC_CONSENSUS;
        private long seed;
        private int maxRounds = 1_000;
        private Inputs inputs = new Inputs.Split();
        private Participation participation;
        private Corruption corruption;
        private Policy adversary = new Split();
        private LeaderOracle leaders;
        private @Nullable Integer conciliatorRounds;
        private Extraction extraction = Extraction.ALL_VALUES;
        private Model model = Model.IIAB;
        private Set<Weakening> weaken = Set.of();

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

        public Builder algorithm(Algorithm algorithm) {
            this.algorithm = algorithm;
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

        public Spec build() {
            return new Spec(
                    algorithm,
                    n,
                    seed,
                    maxRounds,
                    inputs,
                    participation,
                    corruption,
                    adversary,
                    leaders,
                    conciliatorRounds,
                    extraction,
                    model,
                    weaken);
        }
    }
}
