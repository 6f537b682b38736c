package dev.rollcall.core.proof.internal.sets;

import dev.rollcall.core.game.Game;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.walk.GameGraph;
import dev.rollcall.core.proof.internal.round.ChanceRound;
import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.Successors;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The game on sets of states, whose value bounds the worst case of every n. A larger set never decides sooner, so only
 * the largest are played. The adversary gets a little more than at any one n: it names the state of the well-behaved
 * leader, and it sets all coins but that leader's. As at any one n, it picks the sets before the toss and the election.
 */
public final class LatencyGame {
    private record Position(int place, StateSet states) {}

    private final UnfoldedProtocol protocol;
    private final GameGraph graph;
    private final Numbering<Position> positions;
    private final LeaderOracle oracle;
    private final BigFraction good;
    private final Budget budget;
    private final Map<Integer, ChanceRound> elections = new HashMap<>();
    private int known;

    private LatencyGame(UnfoldedProtocol protocol, Budget budget) {
        this.protocol = protocol;
        this.budget = budget;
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
        StateSet starts = StateSet.of(protocol.values().stream().mapToInt(protocol::start));
        int start = game.after(BetweenRounds.OPENING, protocol.carried(BetweenRounds.OPENING, starts));
        for (int number = 0; number < game.known; number++) {
            game.graph.addBody(game.play(game.positions.get(number)));
        }
        return Game.worstMean(game.graph, List.of(start), budget);
    }

    /** The node that follows the round at this place, if the next would start in these states. */
    private int after(int place, StateSet states) {
        if (protocol.between().endsAfter(place, states.toList())) {
            return graph.end();
        }
        int next = protocol.between().placeAfter(place);
        int position = positions.number(new Position(next, states));
        known = Math.max(known, position + 1);
        return graph.round(
                position,
                next == protocol.settings().outline().leadInRounds(),
                protocol.settings().length(protocol.locals().round(next)));
    }

    private int play(Position position) {
        int place = position.place();
        IntList options = new IntList();
        if (protocol.locals().round(place).elects()) {
            ChanceRound round = elections.computeIfAbsent(place, first -> new ChanceRound(protocol, place, budget));
            round.senders(position.states()).forEach(leader -> elect(position, round, leader, options));
        } else {
            StateSet tossed = protocol.toss(place, position.states()).largest();
            for (Successors successors : protocol.round(place, tossed).successors(tossed, Leadership.OPEN)) {
                options.add(after(place, protocol.carried(place, successors.largest())));
            }
        }
        return graph.choice(options);
    }

    /** Adds what the adversary can do once it has named this kind of leader. */
    private void elect(Position position, ChanceRound round, ChanceRound.Sides leader, IntList options) {
        Map<ChanceRound.Draw, BigFraction> chances = new LinkedHashMap<>();
        int sides = leader.ifZero().equals(leader.ifOne()) ? 1 : 2;
        for (int coin = 0; coin < sides; coin++) {
            chances.put(new ChanceRound.Draw(coin, Leadership.good(leader.of(coin))), good.divide(sides));
            chances.put(
                    new ChanceRound.Draw(coin, Leadership.bad(oracle, leader.of(coin))),
                    BigFraction.ONE.subtract(good).divide(sides));
        }
        chances.values().removeIf(chance -> chance.signum() == 0);
        for (List<StateSet> byDraw : round.options(position.states(), leader, List.copyOf(chances.keySet()))) {
            options.add(graph.chance(
                    List.copyOf(chances.values()),
                    byDraw.stream()
                            .mapToInt(next -> after(position.place(), next))
                            .toArray()));
        }
    }
}
