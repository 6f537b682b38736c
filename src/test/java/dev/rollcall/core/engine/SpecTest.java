package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.catalog.CommitAdopt;
import dev.rollcall.core.catalog.DeterministicConciliator;
import dev.rollcall.core.catalog.DeterministicConsensus;
import dev.rollcall.core.catalog.SevenRoundConsensus;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SpecTest {
    static Stream<Arguments> faultySpecs() {
        Corruption half = new Corruption.Explicit(List.of(ProcessorSet.of(1), ProcessorSet.of(1, 2)));
        return Stream.of(
                fault(Spec.builder(0), "n", "from 1 to"),
                fault(
                        Spec.builder(6).corruption(new Corruption.Static(3, null, false)),
                        "corruption.count",
                        "minority"),
                fault(
                        Spec.builder(6).corruption(new Corruption.Mobile(null, 0.5, false)),
                        "corruption.fraction",
                        "minority"),
                fault(Spec.builder(4).corruption(half), "corruption.rounds", "round 2"),
                fault(Spec.builder(4).leaders(new LeaderOracle.Coin(50)), "leaders.probability", "not 50"),
                fault(Spec.builder(4).conciliatorRounds(2), "conciliatorRounds", "deterministic-conciliator only"),
                fault(Spec.builder(4).extraction(Extraction.FIRST_VALUE), "extraction", "deterministic"),
                fault(
                        Spec.builder(4).protocol(new CommitAdopt()).leaders(new LeaderOracle.Vrf()),
                        "leaders",
                        "elects no"),
                fault(
                        Spec.builder(4).protocol(new DeterministicConsensus()).model(Model.NO_EQUIVOCATION),
                        "model",
                        "IIAB"),
                fault(Spec.builder(4).inputs(new Inputs.Explicit(List.of(1))), "inputs.values", "each of the 4"),
                fault(Spec.builder(11_586).inputs(new Inputs.Distinct()), "inputs", "at most 11453"),
                fault(graded(5_441), "adversary", "costs too much"),
                fault(
                        graded(1_000_000).corruption(new Corruption.Static(4, null, false)),
                        "adversary",
                        "costs too much"),
                fault(Spec.builder(5_441).adversary(new Omission(0.5)), "adversary", "costs too much"),
                fault(
                        Spec.builder(725).adversary(new Omission(0.5)).inputs(new Inputs.Distinct()),
                        "adversary",
                        "costs too much"));
    }

    @Test
    void theLargestSpecsThatTheManualNamesAreAccepted() {
        assertThat(Spec.builder(11_585).inputs(new Inputs.Distinct()).build().faults())
                .isEmpty();
        assertThat(Spec.builder(1_000_000).inputs(new Inputs.Random(67)).build().faults())
                .isEmpty();
        assertThat(Spec.builder(5_440).adversary(new Omission(0.5)).build().faults())
                .isEmpty();
        assertThat(graded(5_440).build().faults()).isEmpty();
        assertThat(graded(1_000_000)
                        .corruption(new Corruption.Static(3, null, false))
                        .build()
                        .faults())
                .isEmpty();
        assertThat(Spec.builder(724)
                        .adversary(new Omission(0.5))
                        .inputs(new Inputs.Distinct())
                        .build()
                        .faults())
                .isEmpty();
    }

    private static Spec.Builder graded(int n) {
        return Spec.builder(n).protocol(new SevenRoundConsensus()).adversary(new Omission(0.5));
    }

    private static Arguments fault(Spec.Builder spec, String field, String cause) {
        return Arguments.of(spec.build(), field, cause);
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("faultySpecs")
    void aFaultNamesItsFieldAndItsCause(Spec spec, String field, String cause) {
        assertThat(spec.faults())
                .singleElement()
                .returns(field, Fault::field)
                .asString()
                .contains(cause);
        assertThatThrownBy(() -> new Simulation(spec)).hasMessageContaining(cause);
    }

    @Test
    void allFaultsComeAtOnce() {
        Spec spec = Spec.builder(3)
                .seed(-1)
                .maxRounds(0)
                .participation(new Participation.Churn(2, -1, 0))
                .build();
        assertThat(spec.faults().stream().map(Fault::field))
                .containsExactlyInAnyOrder(
                        "seed", "maxRounds", "participation.leave", "participation.join", "participation.stableFrom");
    }

    @Test
    void aFloodOfFaultsIsCutOff() {
        Spec spec = Spec.builder(5_000)
                .inputs(new Inputs.Explicit(Collections.nCopies(5_000, -1)))
                .build();
        assertThat(spec.faults()).hasSize(1_000);
    }

    @Test
    void byDefaultTheMostAreImpersonatedAndTheConciliatorOutlastsThem() {
        Spec spec = Spec.builder(8).protocol(new DeterministicConciliator()).build();
        assertThat(spec.corruption()).isEqualTo(new Corruption.Static(3, null, false));
        assertThat(spec.conciliatorRounds()).isEqualTo(4);
    }

    static Stream<Arguments> specsWithoutABound() {
        Supplier<Spec.Builder> deterministic = () -> Spec.builder(5).protocol(new DeterministicConsensus());
        return Stream.of(
                Arguments.of(Spec.builder(5).weaken(Set.of(Weakening.STOLEN_KEYS)), "stolen-keys"),
                Arguments.of(Spec.builder(5).leaders(new LeaderOracle.Coin(0)), "some chance"),
                Arguments.of(
                        Spec.builder(1).leaders(new LeaderOracle.Explicit(List.of(List.of(1)))), "explicit leaders"),
                Arguments.of(deterministic.get().participation(Participation.Churn.defaults(5)), "stabilize"),
                Arguments.of(deterministic.get().participation(new Participation.Random(0.5, 9)), "growing"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("specsWithoutABound")
    void aMissingAssumptionIsNamed(Spec.Builder spec, String missing) {
        Bound bound = spec.build().bound();
        assertThat(bound.rounds()).isNull();
        assertThat(bound.reason()).contains(missing);
    }
}
