package dev.rollcall.core.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Share;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Participation ALL = new Participation.Constant(null);
    private static final Corruption NONE = new Corruption.None();

    @Test
    void committeesAreFreshWhileTheProcessorsLast() {
        assertThat(online(7, new Participation.Committees(3, null), NONE, 4))
                .containsExactly("1-3", "4-6", "1-2,7", "3-5");
    }

    @Test
    void theSetOfTheStabilizationRoundStays() {
        assertThat(online(9, new Participation.Committees(2, 2), NONE, 4)).containsExactly("1-2", "3-4", "3-4", "3-4");
    }

    @Test
    void aWaveRunsFromItsMaximumToItsMinimumAndBack() {
        assertThat(rounds(20, new Participation.Wave(2, 10, 4, null), NONE, 5)
                        .map(round -> round.online().size()))
                .containsExactly(10, 6, 2, 6, 10);
    }

    @Test
    void churnSettlesAtTheShareThatItsRatesGive() {
        List<Attendance> rounds = rounds(10_000, new Participation.Churn(0.3, 0.1, null), NONE, 40)
                .toList();
        assertThat(rounds.get(0).online().size()).isEqualTo(10_000);
        assertThat(rounds.get(1).online().size()).isBetween(6_800, 7_200);
        assertThat(rounds.get(39).online().size()).isBetween(2_300, 2_700);
    }

    @Test
    void someoneIsAlwaysOnline() {
        assertThat(rounds(5, new Participation.Random(0, null), NONE, 50))
                .allMatch(round -> round.online().size() == 1);
    }

    @Test
    void aRoundWithTooFewOnlineImpersonatesAMinority() {
        assertThat(impersonated(9, new Participation.Committees(3, null), new Corruption.Static(4, null, false), 3))
                .containsExactly("1", "4", "");
    }

    @Test
    void stayingOnlineWakesEnoughOthers() {
        Participation committees = new Participation.Committees(2, null);
        Corruption corruption = new Corruption.Static(2, null, true);
        assertThat(online(9, committees, corruption, 4)).containsExactly("1-5", "1-5", "1-3,5-6", "1-3,7-8");
        assertThat(impersonated(9, committees, corruption, 4)).containsOnly("1-2");
    }

    @Test
    void aGrowingAdversaryTakesOneMoreEverySoManyRounds() {
        assertThat(impersonated(7, ALL, new Corruption.Growing(2, null, 2, false), 7))
                .containsExactly("", "1", "1", "1-2", "1-2", "1-2", "1-2");
    }

    @Test
    void aMobileAdversaryMoves() {
        assertThat(Set.copyOf(impersonated(3, ALL, new Corruption.Mobile(1, null, false), 50)))
                .containsOnly("1", "2", "3");
    }

    @Test
    void aFractionIsTakenInDecimal() {
        assertThat(impersonated(100, ALL, new Corruption.Static(null, 0.29, false), 1))
                .containsExactly("1-29");
    }

    private static List<String> online(int n, Participation participation, Corruption corruption, int rounds) {
        return rounds(n, participation, corruption, rounds)
                .map(round -> round.online().toString())
                .toList();
    }

    private static List<String> impersonated(int n, Participation participation, Corruption corruption, int rounds) {
        return rounds(n, participation, corruption, rounds)
                .map(round -> round.impersonated().toString())
                .toList();
    }

    private static Stream<Attendance> rounds(int n, Participation participation, Corruption corruption, int rounds) {
        Timeline timeline = new Timeline(new Population(n, Share.HALF), participation, corruption, 1, 1);
        return IntStream.rangeClosed(1, rounds).mapToObj(timeline::enter);
    }
}
