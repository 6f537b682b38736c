package dev.rollcall.core.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.search.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worst cases that the solver proves, and where it stops. */
class GameTest {
    static Game.Answer solve(Check check) {
        return Game.solve(check, () -> false, done -> {});
    }

    static WorstCase worstCase(String check) {
        return solve(Checks.parse(check)).worstCase();
    }

    /** These means are from separate Python programs, which are neither published nor a third party's. */
    @ParameterizedTest
    @CsvSource({
        "probabilistic-consensus 3 2, 20, 1/2 1/4 1/8",
        "probabilistic-consensus 3 2 f=0, 10, 0 0 0",
        "probabilistic-consensus 4 2 f=0, 20, 1/2 1/4 1/8",
        "probabilistic-consensus 3 2 vrf, 15, 1/3 1/9 1/27",
        "probabilistic-consensus 4 2 vrf f=1, 40/3, 1/4 1/16 1/64",
        "nine-round-consensus 3 2, 18, 1/2 1/4 1/8",
        "nine-round-consensus 3 2 vrf f=1, 27/2, 1/3 1/9 1/27",
        "one-third-consensus 3 2, 6, 1 1/2 1/4",
        "one-third-consensus 3 2 f=0, 26/5, 1 3/8 9/64",
        "one-third-consensus 4 2, 10, 1 3/4 9/16",
        "one-third-consensus 4 2 vrf f=1, 22/3, 1 5/8 25/64",
        "one-third-consensus 3 2 below=1/2, , 1 1 1",
        "seven-round-consensus 3 2, 14, 1/2 1/4 1/8",
        "seven-round-consensus 3 2 f=1, 14, 1/2 1/4 1/8",
        "seven-round-consensus 3 2 f=0, 7, 0 0 0",
        "seven-round-consensus 4 2 f=0, 14, 1/2 1/4 1/8",
        "seven-round-consensus 3 2 vrf, 21/2, 1/3 1/9 1/27",
        "seven-round-consensus 4 2 vrf f=1, 28/3, 1/4 1/16 1/64",
        "seven-round-consensus 5 2 vrf f=2, 35/3, 2/5 4/25 8/125"
    })
    void theWorstCaseIsThatOfASeparateSolver(String check, String exact, String undecided) {
        WorstCase worst = worstCase(check);
        assertThat(worst.exact()).isEqualTo(exact);
        assertThat(worst.unbounded()).isEqualTo(exact == null);
        assertThat(worst.undecided())
                .hasSize(20)
                .startsWith(
                        Stream.of(undecided.split(" ")).map(BigFraction::parse).toArray(BigFraction[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "probabilistic-consensus 3 2 p=0.3, 100/3",
        "probabilistic-consensus 3 2 p=1, 10",
        "probabilistic-consensus 3 2 p=0, ",
        "probabilistic-consensus 3 2 p=0 f=0, 10",
        "probabilistic-consensus 3 2 p=0.000000000001, 10000000000000",
        "probabilistic-consensus 3 1, 10",
        "probabilistic-consensus 1 2, 10",
        "probabilistic-consensus 3 3, 20",
        "probabilistic-consensus 3 2 iiab, 20",
        "probabilistic-consensus 7 2, 20",
        "probabilistic-consensus 5 2 vrf, 50/3",
        "probabilistic-consensus 5 2 vrf below=1/3, 40/3",
        "probabilistic-consensus 3 2 stolen-keys f=1, 20",
        "nine-round-consensus 5 2 vrf, 15",
        "seven-round-consensus 5 2 vrf, 35/3",
        "seven-round-consensus 3 3, 14"
    })
    void theSafeProtocolsHoldOverAllRoundsAndMeetTheirBounds(String check, String exact) {
        Game.Answer answer = solve(Checks.parse(check));
        assertThat(answer.report().holds()).isTrue();
        assertThat(answer.report().findings())
                .extracting(CheckReport.Finding::checked)
                .contains(Property.CONSENSUS_AGREEMENT, Property.CONSENSUS_VALIDITY);
        assertThat(answer.report().findings()).allMatch(finding -> finding.tested() > 0);
        assertThat(answer.worstCase().exact()).isEqualTo(exact);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one-third-consensus 3 2 below=1/2",
                "one-third-consensus 5 2 below=1/2 f=2 vrf",
                "probabilistic-consensus 3 2 no-simulation",
                "probabilistic-consensus 3 2 stolen-keys",
                "probabilistic-consensus 3 2 no-majority",
                "probabilistic-consensus 3 2 no-majority f=2 vrf",
                "probabilistic-consensus 2 2 no-majority iiab",
                "nine-round-consensus 3 2 no-majority",
                "seven-round-consensus 3 2 no-majority",
                "seven-round-consensus 4 2 no-majority below=51/100 vrf",
                "nine-round-consensus 3 2 stolen-keys vrf"
            })
    void anUnsafeSettingHasCounterexamplesThatTheEngineReplays(String check) {
        Game.Answer answer = solve(Checks.parse(check));
        assertThat(answer.report().complete()).isTrue();
        assertThat(answer.worstCase()).isNotNull();
        assertThat(answer.report().counterexample().violation().broken())
                .isIn(Property.CONSENSUS_AGREEMENT, Property.CONSENSUS_VALIDITY);
        answer.report().findings().stream()
                .map(CheckReport.Finding::counterexample)
                .filter(Objects::nonNull)
                .forEach(found -> assertThat(
                                new Simulation(found.script()).run(1).violations())
                        .contains(found.violation()));
    }

    @Test
    void pastItsBoundsAGameHasNoFigure() {
        Check check = Checks.parse("probabilistic-consensus 4 2");
        int incomplete = 0;
        for (long steps = 1_000; steps < 400_000; steps += steps / 4) {
            Game.Answer answer = Game.solve(check, new Budget(steps, Budget.MOST_BYTES, () -> false));
            assertThat(answer.worstCase() != null).isEqualTo(answer.report().holds());
            incomplete += answer.report().complete() ? 0 : 1;
        }
        assertThat(incomplete).isBetween(10, 25);
        assertThat(Game.solve(check, new Budget(Budget.MOST_STEPS, 20_000, () -> false))
                        .worstCase())
                .isNull();
    }

    @Test
    void progressRisesInManyStepsAndACheckStopsWhenItIsCancelled() {
        List<Integer> told = new ArrayList<>();
        Game.solve(Checks.parse("probabilistic-consensus 5 2"), () -> false, told::add);
        assertThat(told)
                .hasSizeGreaterThan(50)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(done -> done < Budget.WHOLE);
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> Game.solve(
                        Checks.parse("probabilistic-consensus 40 2"), () -> polls.incrementAndGet() > 10, done -> {}))
                .isInstanceOf(CancellationException.class);
    }
}
