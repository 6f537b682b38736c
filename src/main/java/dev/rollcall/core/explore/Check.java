package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exhaustive check of one algorithm: every input, every online and impersonated set, every move of the adversary.
 *
 * @param values how many values there are, from 0 up, for the inputs and for the adversary's messages
 * @param conciliatorRounds the paper's N, for {@link Algorithm#DETERMINISTIC_CONCILIATOR} alone; there null stands for
 *     one more than may be impersonated
 */
public record Check(
        Algorithm algorithm,
        int n,
        int values,
        Set<Weakening> weaken,
        Model model,
        Extraction extraction,
        @Nullable Integer conciliatorRounds) {

    /** Fills in the default of {@code conciliatorRounds}. */
    public Check {
        Set<Weakening> sorted = EnumSet.noneOf(Weakening.class);
        sorted.addAll(weaken);
        weaken = Collections.unmodifiableSet(sorted);
        if (conciliatorRounds == null && algorithm == Algorithm.DETERMINISTIC_CONCILIATOR) {
            conciliatorRounds = mostImpersonated(n, weaken) + 1;
        }
    }

    /** A check with the default model and extraction. */
    public static Check of(Algorithm algorithm, int n, int values, Weakening... weaken) {
        Set<Weakening> set = Set.copyOf(Arrays.asList(weaken));
        return new Check(algorithm, n, values, set, defaultModel(algorithm, set), Extraction.ALL_VALUES, null);
    }

    /** The no-equivocation model, unless the algorithm or a weakening is about IIAB rounds. */
    public static Model defaultModel(Algorithm algorithm, Set<Weakening> weaken) {
        boolean aboutSimulation = weaken.contains(Weakening.NO_SIMULATION) || weaken.contains(Weakening.STOLEN_KEYS);
        return algorithm.has(Algorithm.Trait.RUNS_NATIVELY) && !aboutSimulation ? Model.NO_EQUIVOCATION : Model.IIAB;
    }

    /** Everything that keeps this check from running, its size included. */
    public List<Fault> faults() {
        return CheckRules.faultsOf(this);
    }

    /**
     * Runs the check. Its bounds are counted, not timed, so the verdict is the same on every machine.
     *
     * @throws IllegalArgumentException if it has {@linkplain #faults faults}
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public Verdict run(BooleanSupplier cancelled) {
        return run(new Budget(Budget.MOST_STEPS, Budget.MOST_BYTES, cancelled));
    }

    Verdict run(Budget budget) {
        List<Fault> faults = faults();
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException("the check cannot run: " + faults);
        }
        Judge judge = new Judge(budget);
        try {
            BigInteger outcomes = switch (algorithm) {
                case NO_EQUIVOCATION -> new DeliverySearch(this, judge, budget).countOutcomes();
                case DETERMINISTIC_CONCILIATOR ->
                    new ChainSearch(this, judge, budget).run().count();
                case COMMIT_ADOPT, PROBABILISTIC_CONCILIATOR ->
                    new VotingSearch(this, judge, budget).run().count();
                default -> throw new IllegalStateException(algorithm + " has no search");
            };
            return new Verdict(outcomes, null, judge.findings());
        } catch (Budget.Exhausted exhausted) {
            return new Verdict(null, exhausted.getMessage(), judge.findings());
        }
    }

    int mostImpersonated(int online) {
        return mostImpersonated(online, weaken);
    }

    private static int mostImpersonated(int online, Set<Weakening> weaken) {
        return Math.max(0, weaken.contains(Weakening.NO_MAJORITY) ? online - 1 : (online - 1) / 2);
    }

    /** Whether a round may have this many well-behaved and this many impersonated processors. */
    boolean allows(int wellBehaved, int impersonated) {
        int online = wellBehaved + impersonated;
        return wellBehaved > 0 && online <= n && impersonated <= mostImpersonated(online);
    }

    /** One message for each value. */
    List<Message> messages(IntFunction<Message> ofValue) {
        return IntStream.range(0, values).mapToObj(ofValue).toList();
    }

    /** The settings that a counterexample shares with its check. */
    Spec settings() {
        return Spec.builder(n)
                .algorithm(algorithm)
                .weaken(weaken)
                .model(model)
                .extraction(extraction)
                .conciliatorRounds(conciliatorRounds)
                .build();
    }
}
