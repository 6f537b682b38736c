package dev.rollcall.lab.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How many trials a precision takes. */
class StoppingRuleTest {
    private static final Spec SPEC = Spec.builder(3).seed(1).build();

    /** Asks after every trial, so that a stop between two looks would show. */
    private static Result run(StoppingRule rule) {
        Simulation simulation = new Simulation(rule.spec());
        Summary summary = new Summary();
        for (int trial = 1; !rule.stopsAfter(summary); trial++) {
            summary.add(trial, simulation.run(trial));
        }
        return rule.result(summary);
    }

    @Test
    void theLooksDoubleFromAThousandAndEndAtTheCap() {
        StoppingRule rule = new StoppingRule(SPEC, 5_000, 0.1);
        List<Integer> looks = new ArrayList<>();
        for (int done : new int[] {0, 999, 1_000, 2_000, 4_000, 5_000}) {
            looks.add(rule.nextLook(done));
        }
        assertThat(looks).containsExactly(1_000, 1_000, 2_000, 4_000, 5_000, 5_000);
        assertThat(new StoppingRule(SPEC, 5_000, null).nextLook(0)).isEqualTo(5_000);
    }

    @Test
    void aRunStopsAtTheFirstLookThatIsNarrowEnoughWithTheDigestOfAPlainRun() {
        // The standard deviation is about 14.1, so the half-width is about 0.62 at 2,000 trials and 0.44 at 4,000.
        Result result = run(new StoppingRule(SPEC, 100_000, 0.5));
        Result plain = run(new StoppingRule(SPEC, 4_000, null));

        assertThat(result)
                .extracting(Result::trials, Result::precisionReached, Result::digest)
                .containsExactly(4_000L, true, plain.digest());
        assertThat(plain.precisionReached()).isNull();
    }

    @Test
    void theCapIsALookToo() {
        assertThat(run(new StoppingRule(SPEC, 1_500, 0.01)))
                .extracting(Result::trials, Result::precisionReached)
                .containsExactly(1_500L, false);
        assertThat(run(new StoppingRule(SPEC, 300, 5.0)))
                .extracting(Result::trials, Result::precisionReached)
                .containsExactly(300L, true);
        assertThat(run(new StoppingRule(SPEC, 1, 5.0)).precisionReached()).isFalse();
    }

    @Test
    void anUndecidedTrialEndsTheRunAtTheNextLook() {
        assertThat(run(new StoppingRule(SPEC.toBuilder().maxRounds(20).build(), 100_000, 100.0)))
                .extracting(Result::trials, Result::precisionReached)
                .containsExactly(1_000L, false);
    }
}
