package dev.rollcall.core.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.ProcessorSet;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChanceTest {
    /** Spread over three words, so that the draws cross their borders. */
    private static final ProcessorSet SIX = ProcessorSet.of(1, 2, 64, 65, 130, 131);

    private final Chance chance = new Chance(1, 1, Chance.Purpose.CORRUPTION);

    @ParameterizedTest
    @CsvSource({"1, 6", "2, 15", "3, 20", "5, 6"})
    void everySubsetOfASizeIsEquallyLikely(int size, int subsets) {
        Map<ProcessorSet, Long> counts = draws(() -> chance.exactly(size, SIX));

        assertThat(counts)
                .hasSize(subsets)
                .allSatisfy(
                        (set, count) -> assertThat(set.intersect(SIX).size()).isEqualTo(size));
        long[] observed = counts.values().stream().mapToLong(Long::longValue).toArray();
        assertThat(ChiSquareTest.withDefaults().test(observed).getPValue()).isGreaterThan(0.001);
    }

    @Test
    void membersAreDrawnIndependently() {
        Map<ProcessorSet, Long> counts = draws(() -> chance.eachWith(0.3, SIX));

        double[] expected = counts.keySet().stream()
                .mapToDouble(set -> Math.pow(0.3, set.size()) * Math.pow(0.7, 6 - set.size()))
                .toArray();
        long[] observed = counts.values().stream().mapToLong(Long::longValue).toArray();
        assertThat(counts).hasSize(64);
        assertThat(ChiSquareTest.withDefaults().test(expected, observed).getPValue())
                .isGreaterThan(0.001);
    }

    private static Map<ProcessorSet, Long> draws(Supplier<ProcessorSet> draw) {
        return Stream.generate(draw).limit(50_000).collect(Collectors.groupingBy(set -> set, Collectors.counting()));
    }
}
