package dev.rollcall.core.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.oracle.PlainGame;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver, with all its reductions, against the game as it is defined. */
class PlainGameTest {
    @ParameterizedTest
    @CsvSource({
        "probabilistic-consensus, 2, 0.3,  , 2",
        "probabilistic-consensus, 3, 0.3,  , 2",
        "probabilistic-consensus, 4,    , 1, 2",
        "probabilistic-consensus, 4,    ,  , 3",
        "nine-round-consensus,    3,    ,  , 2",
        "nine-round-consensus,    4, 0.7, 1, 2",
        "one-third-consensus,     2, 0.3,  , 3",
        "one-third-consensus,     3, 0.3,  , 3",
        "one-third-consensus,     4, 0.5, 0, 3",
        "one-third-consensus,     4, 0.3, 1, 3",
        "one-third-consensus,     5, 0.9, 0, 3"
    })
    void bothFindTheSameWorstCase(String protocol, int n, Double coin, Integer impersonated, int below) {
        Check plain = Check.of(Catalog.named(protocol), n, 2);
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
        for (int periods = 1; periods <= 4; periods++) {
            assertThat(solved.undecided().get(periods - 1).doubleValue())
                    .isCloseTo(game.undecided(periods), within(1e-12));
        }
    }
}
