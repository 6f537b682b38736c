package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.catalog.CommitAdopt;
import dev.rollcall.core.catalog.ProbabilisticConciliator;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import org.junit.jupiter.api.Test;

/** Trials that are large enough for the engine to save memory, with the outputs that they have without that. */
class LargeTrialsTest {
    @Test
    void manyInputsAndManyLeadersMakeCohortsThatAreKeptAsLists() {
        Spec spec = Spec.builder(100_000)
                .seed(1)
                .protocol(new ProbabilisticConciliator())
                .inputs(new Inputs.Random(60))
                .adversary(new Silent())
                .leaders(new LeaderOracle.Coin(0))
                .build();
        TrialResult result = new Simulation(spec).run(2);

        assertThat(result.outputs()).hasSize(60);
        assertThat(result.fingerprint()).isEqualTo(7697441068583644300L);
    }

    @Test
    void viewsOfManyValuesUnderOmissionAreMadeAsTheyAreRead() {
        Spec spec = Spec.builder(450)
                .seed(1)
                .protocol(new CommitAdopt())
                .inputs(new Inputs.Distinct())
                .adversary(new Omission(0.5))
                .build();

        assertThat(new Simulation(spec).run(1).fingerprint()).isEqualTo(-8427052373331520569L);
    }
}
