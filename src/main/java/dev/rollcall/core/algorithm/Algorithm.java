package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Names;
import java.util.List;
import java.util.Set;

/** The algorithms that a spec can name. */
public enum Algorithm {
    PROBABILISTIC_CONSENSUS(
            (execution, inputs, parameters) -> Consensus.probabilistic(execution, inputs),
            Trait.CONSENSUS,
            Trait.SIMULATES,
            Trait.RUNS_NATIVELY,
            Trait.ELECTS),
    DETERMINISTIC_CONSENSUS(
            (execution, inputs, parameters) -> Consensus.deterministic(execution, inputs, parameters.extraction()),
            Trait.CONSENSUS,
            Trait.SIMULATES,
            Trait.RELAYS_CHAINS),
    COMMIT_ADOPT(
            (execution, inputs, parameters) -> execution.output(CommitAdopt.run(execution, inputs)),
            Trait.SIMULATES,
            Trait.RUNS_NATIVELY),
    PROBABILISTIC_CONCILIATOR(
            (execution, inputs, parameters) -> execution.output(ProbabilisticConciliator.run(execution, inputs)),
            Trait.SIMULATES,
            Trait.RUNS_NATIVELY,
            Trait.ELECTS),
    DETERMINISTIC_CONCILIATOR(
            (execution, inputs, parameters) -> execution.output(DeterministicConciliator.run(
                    execution, inputs, parameters.conciliatorRounds(), parameters.extraction())),
            Trait.RELAYS_CHAINS),
    NO_EQUIVOCATION((execution, inputs, parameters) -> NoEquivocation.run(execution, inputs), Trait.SIMULATES);

    /** What an algorithm does, which decides the settings that apply to it. */
    public enum Trait {
        /** Its outputs are consensus decisions. */
        CONSENSUS,
        /** It uses rounds of the no-equivocation model. */
        SIMULATES,
        /** It uses no other rounds, and so can run in that model itself. */
        RUNS_NATIVELY,
        /** It asks the leader oracle. */
        ELECTS,
        /** It runs the deterministic conciliator. */
        RELAYS_CHAINS
    }

    /** The settings of the deterministic conciliator. */
    public record Parameters(int conciliatorRounds, Extraction extraction) {}

    @FunctionalInterface
    private interface Program {
        void run(Execution execution, List<Group> inputs, Parameters parameters);
    }

    @SuppressWarnings("ImmutableEnumChecker") // A lambda without state.
    private final Program program;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is unmodifiable.
    private final Set<Trait> traits;

    Algorithm(Program program, Trait... traits) {
        this.program = program;
        this.traits = Set.of(traits);
    }

    public void run(Execution execution, List<Group> inputs, Parameters parameters) {
        program.run(execution, inputs, parameters);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
