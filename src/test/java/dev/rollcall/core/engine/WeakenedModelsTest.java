package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.DeterministicConsensus;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.Participation;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each assumption is needed: without it the random adversary breaks a property, and the engine reports it. */
class WeakenedModelsTest {
    @ParameterizedTest
    @CsvSource({
        "NO_SIMULATION, commit-adopt, 3, COMMIT_ADOPT_AGREEMENT",
        "NO_SIMULATION, probabilistic-consensus, 3, CONSENSUS_AGREEMENT",
        "NO_SIMULATION, probabilistic-conciliator, 3, GOOD_ELECTION_AGREEMENT",
        "NO_SIMULATION, no-equivocation, 3, NO_EQUIVOCATION",
        "NO_SIMULATION, commit-adopt, 9, COMMIT_ADOPT_AGREEMENT",
        "NO_MAJORITY, probabilistic-consensus, 4, CONSENSUS_AGREEMENT",
        "NO_MAJORITY, deterministic-consensus, 4, CONSENSUS_AGREEMENT"
    })
    void splitInputsEndInDisagreement(Weakening weakening, String algorithm, int n, Property broken) {
        assertBreaks(weakened(weakening, algorithm, n), broken);
    }

    @ParameterizedTest
    @CsvSource({
        "probabilistic-consensus, CONSENSUS_VALIDITY",
        "commit-adopt, COMMIT_ADOPT_VALIDITY",
        "probabilistic-conciliator, CONCILIATOR_VALIDITY",
        "deterministic-conciliator, CONCILIATOR_VALIDITY"
    })
    void withoutAMajorityValidityBreaks(String algorithm, Property broken) {
        assertBreaks(weakened(Weakening.NO_MAJORITY, algorithm, 4).inputs(new Inputs.Unanimous(1)), broken);
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_TAMPERING", "MINORITY_CORRUPTION"})
    void stolenKeysBreakTheSimulationOnceTheImpersonatedGrow(Property broken) {
        Spec.Builder spec = weakened(Weakening.STOLEN_KEYS, "probabilistic-consensus", 5)
                .corruption(Corruption.Growing.defaults(5))
                .participation(Participation.Random.defaults(5));
        assertBreaks(spec, broken);
    }

    @ParameterizedTest
    @EnumSource(names = {"DETERMINISTIC_AGREEMENT", "TERMINATION_BOUND"})
    void keepingFirstValuesOnlyBreaksTheDeterministicGuarantees(Property broken) {
        Spec.Builder spec = Spec.builder(3)
                .protocol(new DeterministicConsensus())
                .adversary(new RandomMoves())
                .extraction(Extraction.FIRST_VALUE);
        assertBreaks(spec, broken);
    }

    private static Spec.Builder weakened(Weakening weakening, String algorithm, int n) {
        return Spec.builder(n)
                .protocol(Catalog.named(algorithm))
                .adversary(new RandomMoves())
                .weaken(Set.of(weakening))
                .maxRounds(60);
    }

    private static void assertBreaks(Spec.Builder spec, Property broken) {
        Simulation simulation = new Simulation(spec.build());
        boolean found = IntStream.rangeClosed(1, 20_000)
                .anyMatch(trial -> simulation.run(trial).violations().stream()
                        .anyMatch(violation -> violation.broken() == broken));
        assertThat(found).as("%s breaks", broken).isTrue();
    }
}
