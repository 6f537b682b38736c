package dev.rollcall.core.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.oracle.PlainGame;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.Checks;
import dev.rollcall.core.search.RandomProtocol;
import dev.rollcall.support.Slow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver, with all its reductions, against the game as it is defined. */
@Slow
class PlainGameTest {
    private static final int SHIFT = Integer.getInteger("rollcall.shift", 0);

    @ParameterizedTest
    @CsvSource({
        "probabilistic-consensus, 2, 0.3,  , 2",
        "probabilistic-consensus, 3, 0.3,  , 2",
        "probabilistic-consensus, 4,    , 1, 2",
        "probabilistic-consensus, 4,    ,  , 3",
        "probabilistic-consensus, 5,    , 2, 2",
        "nine-round-consensus,    3,    ,  , 2",
        "nine-round-consensus,    4, 0.7, 1, 2",
        "one-third-consensus,     2, 0.3,  , 3",
        "one-third-consensus,     3, 0.3,  , 3",
        "one-third-consensus,     4, 0.5, 0, 3",
        "one-third-consensus,     4, 0.3, 1, 3",
        "one-third-consensus,     5, 0.9, 0, 3"
    })
    void bothFindTheSameWorstCase(String protocol, int n, Double coin, Integer impersonated, int below) {
        Check plain = Checks.parse(Catalog.named(protocol), n + " 2");
        Check check = new Check(
                plain.protocol(),
                n,
                2,
                Set.of(),
                plain.model(),
                plain.extraction(),
                null,
                coin == null ? new LeaderOracle.Vrf() : new LeaderOracle.Coin(coin),
                impersonated,
                new Share(1, below));
        WorstCase solved = Game.solve(check, () -> false, progress -> {}).worstCase();
        PlainGame game = new PlainGame(protocol, n, coin, impersonated, below);

        assertThat(solved.mean().doubleValue()).isCloseTo(game.mean(100), within(1e-4));
        assertSameChances(solved, game);
    }

    /**
     * An empty coin stands for vrf, and an empty number of impersonated for free sets. These seeds give safe and unsafe
     * protocols, with and without a bound. {@code -Drollcall.shift=100} tries others.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 3, 0.3, ",
        "5, 3, 0.3, ",
        "9, 3, , ",
        "10, 3, , ",
        "13, 3, , ",
        "15, 4, , 1",
        "19, 3, , 2",
        "7, 5, , 2"
    })
    void bothFindTheSameOfARandomProtocol(int seed, int n, Double coin, Integer impersonated) {
        assertSameAnswers(new RandomProtocol(seed + SHIFT), n, coin, impersonated);
    }

    /** These have graded rounds, views, lead-ins and decisions without validity. */
    @ParameterizedTest
    @CsvSource({"5, 3, 0.3, ", "6, 3, , 1", "10, 3, 0.3, ", "16, 3, , ", "17, 3, , ", "30, 3, 0.3, 1"})
    void bothFindTheSameOfARandomProtocolWithExtras(int seed, int n, Double coin, Integer impersonated) {
        assertSameAnswers(new RandomProtocol(seed + SHIFT, true), n, coin, impersonated);
    }

    static void assertSameAnswers(RandomProtocol protocol, int n, Double coin, Integer impersonated) {
        String oracle = !Outline.of(protocol).elects() ? "" : coin == null ? " vrf" : " p=" + coin;
        String sets = impersonated == null ? "" : " f=" + impersonated + (2 * impersonated < n ? "" : " no-majority");
        Game.Answer answer = GameTest.solve(Checks.parse(protocol, n + " 2" + oracle + sets));
        List<Message> messages = new ArrayList<>(RandomProtocol.MESSAGES);
        if (protocol.extras()) {
            // A second junk, for the sender of two.
            messages.add(Message.noCommit());
        }
        PlainGame game = PlainGame.of(protocol, messages, n, coin, impersonated, 2);

        List<Boolean> kept = answer.report().findings().stream()
                .map(finding -> finding.counterexample() == null)
                .toList();
        assertThat(kept.get(0)).isEqualTo(game.keepsAgreement());
        if (Outline.of(protocol).period(1).stream()
                .noneMatch(step -> step instanceof Instruction.Decide<?> decide
                        && !decide.decision().promisesValidity())) {
            assertThat(kept.get(1)).isEqualTo(game.keepsValidity());
        }
        assertSameChances(answer.worstCase(), game);
        if (answer.worstCase().unbounded()) {
            assertThat(game.undecided(60))
                    .isGreaterThan(0.999 * game.undecided(30))
                    .isPositive();
        } else {
            double mean = answer.worstCase().mean().doubleValue();
            assertThat(game.mean(4 * (int) mean)).isCloseTo(mean, within(1e-3 * mean));
        }
    }

    private static void assertSameChances(WorstCase solved, PlainGame game) {
        for (int periods = 1; periods <= 4; periods++) {
            assertThat(solved.undecided().get(periods - 1).doubleValue())
                    .isCloseTo(game.undecided(periods), within(1e-12));
        }
    }
}
