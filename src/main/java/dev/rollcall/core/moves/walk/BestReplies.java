package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.round.RoundStart;
import dev.rollcall.core.moves.state.MovesByRound;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.TupleTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;

/**
 * Looks up what is best for the adversary in a solved game. Ties are broken by what the walk has numbered, so an answer
 * does not depend on what was asked before.
 */
public final class BestReplies {
    private final MovesByRound rounds;
    private final NextStates nextStates;
    private final Comparator<Integer> worth;
    private final NextStates.Arrival arrived;

    BestReplies(MovesByRound rounds, NextStates nextStates, Comparator<Integer> worth, NextStates.Arrival arrived) {
        this.rounds = rounds;
        this.nextStates = nextStates;
        this.worth = worth;
        this.arrived = arrived;
    }

    /**
     * The next state of each processor that is worth most, and the move that brings them there.
     *
     * @param tossed the state in which each processor broadcasts
     */
    public RoundMoves.Realization to(int place, RoundStart start, Election election, int[] tossed) {
        RoundMoves moves = rounds.at(place);
        Function<int[], Integer> nodeOf = open -> nextStates.find(place, Multiset.of(open), arrived);
        // A transition that the walk has not tried from here is covered by one that it has.
        int[] open = Arrays.stream(moves.transitionsAfter(start, election))
                .mapToObj(transition -> Arrays.stream(tossed)
                        .map(state -> moves.transitions().openTo(transition, state))
                        .toArray())
                .filter(candidate -> nodeOf.apply(candidate) != TupleTable.ABSENT)
                .max(Comparator.comparing(nodeOf, worth).thenComparing(Arrays::compare))
                .orElseThrow(() -> new IllegalStateException(
                        "a trial has reached a state that the game has not: a rule is not pure"));
        int[] next = nextStates.match(open, nextStates.best(place, Multiset.of(open), arrived, worth));
        return moves.realize(start, election, tossed, Objects.requireNonNull(next));
    }
}
