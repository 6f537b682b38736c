package dev.rollcall.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessorSetTest {
    @Property(tries = 2_000, seed = "1")
    void operationsAgreeWithASortedSet(@ForAll long seed) {
        Random random = new Random(seed);
        NavigableSet<Integer> left = draw(random);
        NavigableSet<Integer> right = draw(random);
        ProcessorSet one = set(left.stream());
        ProcessorSet other = set(right.stream());
        int count = random.nextInt(left.size() + 2);

        assertThat(one.union(other)).isEqualTo(set(Stream.concat(left.stream(), right.stream())));
        assertThat(one.intersect(other)).isEqualTo(set(left.stream().filter(right::contains)));
        assertThat(one.minus(other)).isEqualTo(set(left.stream().filter(member -> !right.contains(member))));
        assertThat(one.containsAll(other)).isEqualTo(left.containsAll(right));
        assertThat(one.intersects(other)).isEqualTo(!Collections.disjoint(left, right));
        assertThat(one.lowest(count)).isEqualTo(set(left.stream().limit(count)));
        assertThat(Arrays.stream(one.toArray()).boxed()).containsExactlyElementsOf(left);
        assertThat(one.after(count)).isEqualTo(Objects.requireNonNullElse(left.higher(count), 0));
        assertThat(one.last()).isEqualTo(left.isEmpty() ? 0 : left.last());
        assertThat(ProcessorSet.parse(one.toString())).isEqualTo(one).hasSameHashCodeAs(one);
    }

    @ParameterizedTest
    @CsvSource({"1, 64", "64, 65", "128, 129", "129, 192", "3, 700", "200, 200", "5, 4"})
    void aRangeHasExactlyItsMembers(int first, int last) {
        assertThat(ProcessorSet.range(first, last))
                .isEqualTo(set(IntStream.rangeClosed(first, last).boxed()));
    }

    @Test
    void rangesAreReadLooselyAndWrittenShortest() {
        assertThat(ProcessorSet.parse(" 7, 2 - 3,1,3 ,1000000")).hasToString("1-3,7,1000000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3-1|backwards",
                "0|numbered 1 to",
                "1000001|not 1000001",
                "1,,2|character 3",
                "1,|character 3",
                "x|range"
            })
    void badRangesAreNamed(String text, String cause) {
        assertThatThrownBy(() -> ProcessorSet.parse(text)).hasMessageContaining(cause);
    }

    @Test
    void endlesslyRepeatedRangesAreRefused() {
        assertThatThrownBy(() -> ProcessorSet.parse("1-1000000,".repeat(100_000) + "1"))
                .hasMessageContaining("overlap");
    }

    private static NavigableSet<Integer> draw(Random random) {
        double density = List.of(0.0, 0.01, 0.5, 1.0).get(random.nextInt(4));
        return IntStream.rangeClosed(1 + random.nextInt(2) * random.nextInt(200), random.nextInt(400))
                .filter(member -> random.nextDouble() < density)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static ProcessorSet set(Stream<Integer> members) {
        return ProcessorSet.of(members.mapToInt(Integer::intValue).toArray());
    }
}
