package dev.rollcall.service.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.statistics.Summary;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The encoding of stored traces. */
class NotableTracesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"n\": 7",
                "\"n\": 12, \"participation\": \"random\", \"corruption\": \"mobile\", \"inputs\": \"distinct\"",
                "\"n\": 5, \"adversary\": \"random\", \"algorithm\": \"deterministic-consensus\"",
                "\"n\": 9, \"adversary\": \"omission\", \"algorithm\": \"no-equivocation\"",
                "\"n\": 7, \"algorithm\": \"one-third-consensus\""
            })
    void eachTraceUnpacksToItsVeryLines(String settings) {
        Simulation simulation = simulation(settings);
        List<Integer> trials = List.of(1, 2, 40, 17);

        byte[] packed = NotableTraces.pack(simulation, trials, () -> false);

        for (int trial : trials) {
            assertThat(NotableTraces.unpack(packed, trial))
                    .isPresent()
                    .isEqualTo(StoredTrace.record(simulation, trial, () -> false));
        }
        assertThat(NotableTraces.unpack(packed, 3)).isEmpty();
    }

    @Test
    void theTracesOfASmallExperimentTakeUnderThreeKilobytes() {
        Simulation simulation = simulation("\"n\": 7");
        Summary summary = new Summary();
        for (int trial = 1; trial <= 100; trial++) {
            summary.add(trial, simulation.run(trial));
        }

        assertThat(NotableTraces.trials(summary)).containsExactly(1, 2, 78);
        assertThat(NotableTraces.pack(simulation, NotableTraces.trials(summary), () -> false))
                .hasSizeLessThan(3000);
    }

    private static Simulation simulation(String settings) {
        return new Simulation(
                SpecReader.fromJson("{\"seed\": 1, " + settings + "}").spec());
    }
}
