package dev.rollcall.lab.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.schedule.Inputs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    private static Spec.Builder quiet(String protocol) {
        return Spec.builder(5)
                .protocol(Catalog.named(protocol))
                .inputs(new Inputs.Explicit(List.of(1, 1, 1, 1, 1)))
                .adversary(new Silent());
    }

    private static Summary summary(Spec spec, int first, int last) {
        Simulation simulation = new Simulation(spec);
        Summary summary = new Summary();
        for (int trial = first; trial <= last; trial++) {
            summary.add(trial, simulation.run(trial));
        }
        return summary;
    }

    private static Cost cost(Spec spec) {
        return Result.of(Summary.fromBytes(summary(spec, 1, 3).toBytes()), spec).cost();
    }

    @ParameterizedTest
    @CsvSource({
        "commit-adopt, 24, 42",
        "probabilistic-consensus, 60, 105",
        "nine-round-consensus, 51, 84",
        "one-third-consensus, 8, 0"
    })
    void fiveUnanimousProcessorsSendThisMuch(String protocol, double broadcasts, double signatures) {
        assertThat(cost(quiet(protocol).build())).isEqualTo(new Cost(broadcasts, signatures));
    }

    @Test
    void aRoundOfTheNoEquivocationModelIsOneUnsignedBroadcastByEach() {
        assertThat(cost(quiet("commit-adopt").model(Model.NO_EQUIVOCATION).build()))
                .isEqualTo(new Cost(6, 0));
    }

    @Test
    void chainsHaveNone() {
        assertThat(cost(quiet("deterministic-consensus").build())).isNull();
    }

    @Test
    void thereIsNoneIfSomeOfTheTrialsWereNotCounted() {
        Spec spec = quiet("one-third-consensus").build();
        byte[] bytes = summary(spec, 1, 2).toBytes();
        // The last five numbers are the cost's, and take a byte each here.
        Arrays.fill(bytes, bytes.length - 5, bytes.length, (byte) 0);
        Summary all = Summary.fromBytes(bytes);
        assertThat(Result.of(all, spec).cost()).isNull();

        all.merge(summary(spec, 3, 4));
        assertThat(Result.of(Summary.fromBytes(all.toBytes()), spec))
                .returns(null, Result::cost)
                .returns(Result.of(summary(spec, 1, 4), spec).digest(), Result::digest);
    }

    @Test
    void theMeanSurvivesSumsThatNoLongHolds() {
        Spec spec =
                Spec.builder(1_000_000).protocol(Catalog.named("commit-adopt")).build();
        Summary many = summary(spec, 1, 1);
        Cost ofOne = Result.of(many, spec).cost();
        for (int doubling = 0; doubling < 23; doubling++) {
            many.merge(Summary.fromBytes(many.toBytes()));
        }
        assertThat(ofOne.signatures() * many.trials()).isGreaterThan(Long.MAX_VALUE);
        assertThat(many.cost.report(many.trials())).isEqualTo(ofOne);
    }
}
