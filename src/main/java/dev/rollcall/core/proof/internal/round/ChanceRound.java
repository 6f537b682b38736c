package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.internal.smt.Solver;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A round with an election, for which the adversary has to pick its sets before it knows what chance does. One query
 * holds a copy of the round for each draw. The copies share how many are impersonated, and how many well-behaved senders
 * are in each state. All else, the coins of all but the leader included, is picked for each copy on its own.
 */
public final class ChanceRound {
    private static final int BYTES_PER_ANSWER = 400;

    /** What chance does: the side of the well-behaved leader's coin, and the election. */
    public record Draw(int coin, Leadership leadership) {}

    /** A sender's message for each side of its coin. To others, states with the same messages are alike. */
    public record Sides(Message ifZero, Message ifOne) {
        public Message of(int coin) {
            return coin == 0 ? ifZero : ifOne;
        }
    }

    /** All that the solver's answer depends on. An <i>end</i> is the cases that lead to some state of the next round. */
    private record Query(List<Sides> senders, Sides leader, List<Draw> draws, List<StateSet> ends) {}

    private final UnfoldedProtocol protocol;
    private final int place;
    private final Budget budget;
    private final Map<Query, List<StateSet>> answers = new HashMap<>();

    /** The protocol's messages must have been settled. */
    public ChanceRound(UnfoldedProtocol protocol, int place, Budget budget) {
        this.protocol = protocol;
        this.place = place;
        this.budget = budget;
    }

    /** What processors that come to the round in these states can send. */
    public List<Sides> senders(StateSet states) {
        return states.stream()
                .mapToObj(state -> new Sides(message(state, 0), message(state, 1)))
                .distinct()
                .sorted(Comparator.comparing(Sides::ifZero).thenComparing(Sides::ifOne))
                .toList();
    }

    private Message message(int state, int coin) {
        return protocol.locals().message(place, protocol.locals().tossed(place, state, coin));
    }

    /** The adversary's best options. Each has, for each draw, the states in which the next round then starts. */
    public List<List<StateSet>> options(StateSet states, Sides leader, List<Draw> draws) {
        StateSet tossed = protocol.toss(place, states).largest();
        UnfoldedRound round = protocol.round(place, tossed);
        Map<Integer, StateSet> endOf = new TreeMap<>();
        // The search for violations has shown that no execution takes a path on which the rule fails.
        tossed.stream()
                .forEach(state -> round.casesOf(state).forEach((reacted, number) -> {
                    if (reacted != UnfoldedRule.NO_STATE) {
                        endOf.merge(protocol.between().carry(place, reacted), StateSet.of(number), StateSet::union);
                    }
                }));
        List<StateSet> ends = endOf.values().stream().distinct().sorted().toList();
        List<List<StateSet>> options = new ArrayList<>();
        for (StateSet together : answers.computeIfAbsent(
                new Query(senders(states), leader, draws, ends), query -> solve(round, query))) {
            budget.spend(10L * endOf.size() * draws.size());
            options.add(IntStream.range(0, draws.size())
                    .mapToObj(draw -> StateSet.of(endOf.entrySet().stream()
                            .filter(next -> together.contains(draw * ends.size() + ends.indexOf(next.getValue())))
                            .mapToInt(Map.Entry::getKey)))
                    .toList());
        }
        return options;
    }

    /** The largest sets of ends that can happen together, numbered draw by draw. */
    private List<StateSet> solve(UnfoldedRound round, Query query) {
        budget.keep(BYTES_PER_ANSWER);
        Solver solver = protocol.solver();
        return solver.inScope(() -> {
            Map<Integer, Term> happens = new LinkedHashMap<>();
            for (Draw draw : query.draws()) {
                RoundCounts copy = round.counts().named("draw " + query.draws().indexOf(draw) + " ");
                solver.require(copy.constraints(draw.leadership()));
                solver.require(copy.impersonated().isEqualTo(round.counts().impersonated()));
                solver.require(tossing(copy, query, draw.coin()));
                for (StateSet end : query.ends()) {
                    happens.put(
                            happens.size(),
                            round.happens(copy, "receiver" + happens.size(), round.pathsOf(end), draw.leadership()));
                }
            }
            return round.largestSets(happens);
        });
    }

    /** The shared senders fall to either side of their coins, and one of the leader's kind to the side that was drawn. */
    private static Term tossing(RoundCounts copy, Query query, int leadersCoin) {
        List<Term> all = new ArrayList<>();
        Map<Message, Term> sending = new HashMap<>();
        for (Sides sides : query.senders()) {
            String name = "senders " + query.senders().indexOf(sides);
            List<Term> byCoin =
                    List.of(Term.count(copy.prefix() + name + " toss 0"), Term.count(copy.prefix() + name + " toss 1"));
            all.add(Term.sum(byCoin).isEqualTo(Term.count(name)));
            all.add(sides.equals(query.leader()) ? byCoin.get(leadersCoin).isPositive() : Terms.TRUE);
            IntStream.of(0, 1).forEach(coin -> sending.merge(sides.of(coin), byCoin.get(coin), Term::plus));
        }
        copy.sayable()
                .forEach(message ->
                        all.add(copy.wellBehaved(message).isEqualTo(sending.getOrDefault(message, Terms.ZERO))));
        return Term.and(all);
    }
}
