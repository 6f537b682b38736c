package dev.rollcall.core.adversary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.catalog.CommitAdopt;
import dev.rollcall.core.catalog.DeterministicConciliator;
import dev.rollcall.core.catalog.NoEquivocationRound;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The random adversary is a stress test only if it reaches the corners. */
class RandomMovesTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 31})
    void someCommitWhileOthersAdopt(int n) {
        assertReaches(
                Spec.builder(n).protocol(new CommitAdopt()),
                outputs -> outputs.stream().map(Output::grade).distinct().count() == 2);
    }

    @ParameterizedTest
    @CsvSource(
            value = {"3, lambda, -", "31, lambda, -", "3, lambda, 0", "31, lambda, 0"},
            nullValues = "-")
    void receiversDeliverDifferentlyForOneSender(int n, String some, String others) {
        assertReaches(
                Spec.builder(n).protocol(new NoEquivocationRound()),
                outputs -> outputs.stream()
                        .map(output -> output.deliveredFor(1))
                        .toList()
                        .containsAll(Arrays.asList(some, others)));
    }

    @Test
    void aChainKeptAmongTheImpersonatedSplitsAConciliatorThatIsTooShort() {
        Spec.Builder spec =
                Spec.builder(7).protocol(new DeterministicConciliator()).conciliatorRounds(3);
        assertReaches(spec, outputs -> outputs.size() > 1);
    }

    private static void assertReaches(Spec.Builder spec, Predicate<List<Output>> corner) {
        Simulation simulation = new Simulation(spec.adversary(new RandomMoves()).build());
        assertThat(IntStream.rangeClosed(1, 20_000)
                        .filter(trial -> corner.test(simulation.run(trial).outputs()))
                        .limit(5))
                .hasSize(5);
    }
}
