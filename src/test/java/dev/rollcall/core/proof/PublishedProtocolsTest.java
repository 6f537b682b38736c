package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.search.Checks;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BBA* and BA* of the example plug-in, against what Chen and Micali claim for them. {@link EveryNTest} has their bounds. */
class PublishedProtocolsTest {
    @ParameterizedTest
    @ValueSource(strings = {"BbaStar", "BaStar"})
    void agreementAndValidityHoldUpToAThirdAndNoFurther(String name) {
        Resilience found = Resilience.of(Proofs.of(ExamplePlugIn.named(name), 2), () -> false, done -> {});

        assertThat(found.largest()).isEqualTo(Share.THIRD);
        assertThat(found.answer().report().holds()).isTrue();
        assertThat(found.answer().report().findings())
                .filteredOn(finding -> finding.tested() > 0)
                .extracting(CheckReport.Finding::checked)
                .containsExactly(Property.CONSENSUS_AGREEMENT, Property.CONSENSUS_VALIDITY);
    }

    /** Processors that agree at the end of a loop decide in the next. */
    @Test
    void eachLoopOfBbaStarBringsAgreementWithAChanceOfAThird() {
        WorstCase worst = Game.solve(Checks.parse(ExamplePlugIn.named("BbaStar"), "7 2 vrf"), Proofs.budget())
                .worstCase();

        assertThat(worst.exact()).isEqualTo("52/5");
        for (int loops = 0; loops < worst.undecided().size(); loops++) {
            assertThat(worst.undecided().get(loops))
                    .isLessThanOrEqualTo(BigFraction.of(2, 3).pow(loops));
        }
    }

    @Test
    void baStarDecidesAUnanimousInputInItsThirdRound() {
        Spec spec = Spec.builder(7)
                .protocol(ExamplePlugIn.named("BaStar"))
                .inputs(new Inputs.Unanimous(41))
                .build();
        TrialResult trial = new Simulation(spec).run(1);

        assertThat(trial.violations()).isEmpty();
        assertThat(trial.latency()).hasValue(3);
    }
}
