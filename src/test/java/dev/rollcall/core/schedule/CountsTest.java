package dev.rollcall.core.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A measured series as the participation of a trial. */
class CountsTest {
    private static List<ProcessorSet> online(int n, Participation participation, int rounds) {
        Timeline timeline = new Timeline(new Population(n, Share.HALF), participation, new Corruption.None(), 1, 1);
        return IntStream.rangeClosed(1, rounds)
                .mapToObj(round -> timeline.at(round).online())
                .toList();
    }

    @Test
    void entriesAreScaledToTheNearestAndAtLeastOneAndTheLastRepeats() {
        assertThat(online(8, new Participation.Counts(List.of(25, 13, 10, 0, 32, 15), 32, null), 7))
                .extracting(ProcessorSet::size)
                .containsExactly(6, 3, 3, 1, 8, 4, 4);
        assertThat(online(1_000_000, new Participation.Counts(List.of(1 << 30), Integer.MAX_VALUE, null), 1))
                .extracting(ProcessorSet::size)
                .containsExactly(500_000);
    }

    @Test
    void theSameProcessorsLeaveAndJoinAsInAWaveOfThoseSizes() {
        assertThat(online(20, new Participation.Counts(List.of(10, 6, 2, 6, 10), 20, null), 5))
                .isEqualTo(online(20, new Participation.Wave(2, 10, 4, null), 5));
    }

    @Test
    void theSetSettlesWithTheLastChangeOfItsSize() {
        Participation counts = new Participation.Counts(List.of(90, 20, 51, 49, 50), 100, null);
        assertThat(counts.settlesIn(10)).isEqualTo(3);
        List<ProcessorSet> sets = online(10, counts, 8);
        assertThat(sets.subList(2, 8)).containsOnly(sets.get(2));
        assertThat(new Participation.Counts(List.of(9, 2, 5), 10, 2).settlesIn(10))
                .isEqualTo(2);
    }
}
