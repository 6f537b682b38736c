package dev.rollcall.core.proof.internal.sets;

import dev.rollcall.core.game.Game;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.walk.GameGraph;
import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.Successors;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The game on sets of states, whose value bounds the worst case of every n. A larger set never decides sooner, so only
 * the largest are played. The adversary gets a little more than at any one n: it names the state of the well-behaved
 * leader before that leader's coin is tossed, it sets all other coins, and it picks the counts after the election.
 */
public final class LatencyGame {
    private static final List<BigFraction> FAIR = List.of(BigFraction.of(1, 2), BigFraction.of(1, 2));

    private record Position(int place, StateSet states) {}

    private final UnfoldedProtocol protocol;
    private final GameGraph graph;
    private final Numbering<Position> positions;
    private final LeaderOracle oracle;
    private final BigFraction good;
    private int known;

    private LatencyGame(UnfoldedProtocol protocol, Budget budget) {
        this.protocol = protocol;
        this.graph = new GameGraph(budget);
        this.positions = new Numbering<>(budget);
        this.oracle = protocol.settings().leaders();
        Share below = protocol.settings().population().below();
        this.good = BigFraction.ONE.subtract(
                oracle instanceof LeaderOracle.Vrf
                        ? BigFraction.of(below.numerator(), below.denominator())
                        : Election.OPEN.chance(oracle, 1, 0));
    }

    /** The bound on the mean latency of a protocol that repeats, or null if this adversary can stall it for ever. */
    public static @Nullable BigFraction bound(UnfoldedProtocol protocol, Budget budget) {
        LatencyGame game = new LatencyGame(protocol, budget);
        int start = game.after(
                BetweenRounds.OPENING, StateSet.of(protocol.values().stream().mapToInt(protocol::start)));
        for (int number = 0; number < game.known; number++) {
            game.graph.addBody(game.play(game.positions.get(number)));
        }
        return Game.worstMean(game.graph, List.of(start), budget);
    }

    private int after(int place, StateSet reacted) {
        StateSet states = protocol.carried(place, reacted);
        if (protocol.endsWith(place, states)) {
            return graph.end();
        }
        int next = protocol.between().placeAfter(place);
        int position = positions.number(new Position(next, states));
        known = Math.max(known, position + 1);
        return graph.round(
                position,
                next == 0,
                protocol.settings().length(protocol.locals().round(next)));
    }

    private int play(Position position) {
        int place = position.place();
        StateSet tossed = protocol.toss(place, position.states()).largest();
        if (!protocol.locals().round(place).elects()) {
            return move(place, tossed, Leadership.OPEN);
        }
        Map<Message, Integer> elections = new HashMap<>();
        IntList leaders = new IntList();
        for (int leader : position.states().toList()) {
            int[] byCoin = new int[2];
            for (int coin = 0; coin < 2; coin++) {
                Message sent =
                        protocol.locals().message(place, protocol.locals().tossed(place, leader, coin));
                byCoin[coin] = elections.computeIfAbsent(sent, winner -> election(place, tossed, winner));
            }
            leaders.add(graph.chance(FAIR, byCoin));
        }
        return graph.choice(leaders);
    }

    private int election(int place, StateSet tossed, Message winner) {
        int ifGood = move(place, tossed, Leadership.good(winner));
        if (good.equals(BigFraction.ONE)) {
            return ifGood;
        }
        int ifBad = move(place, tossed, Leadership.bad(oracle, winner));
        return graph.chance(List.of(good, BigFraction.ONE.subtract(good)), new int[] {ifGood, ifBad});
    }

    private int move(int place, StateSet tossed, Leadership leadership) {
        IntList options = new IntList();
        for (Successors successors : protocol.round(place, tossed).successors(tossed, leadership)) {
            options.add(after(place, successors.largest()));
        }
        return graph.choice(options);
    }
}
