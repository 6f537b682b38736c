package dev.rollcall.core.moves.walk;

import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.Lineup;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.state.Rounds;
import dev.rollcall.core.moves.table.Multisets;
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
    private final Rounds rounds;
    private final Dealing dealing;
    private final Comparator<Integer> worth;
    private final Dealing.Arrival arrived;

    BestReplies(Rounds rounds, Dealing dealing, Comparator<Integer> worth, Dealing.Arrival arrived) {
        this.rounds = rounds;
        this.dealing = dealing;
        this.worth = worth;
        this.arrived = arrived;
    }

    /**
     * The next state of each processor that is worth most, and the move that brings them there.
     *
     * @param tossed the state in which each processor broadcasts
     */
    public RoundMoves.Staging to(int place, Lineup lineup, Election election, int[] tossed) {
        RoundMoves moves = rounds.at(place);
        Function<int[], Integer> nodeOf = open -> dealing.find(place, Multisets.of(open), arrived);
        // A transition that the walk has not tried from here is covered by one that it has.
        int[] open = Arrays.stream(moves.transitionsAfter(lineup, election))
                .mapToObj(transition -> Arrays.stream(tossed)
                        .map(state -> moves.transitions().openTo(transition, state))
                        .toArray())
                .filter(candidate -> nodeOf.apply(candidate) != TupleTable.ABSENT)
                .max(Comparator.comparing(nodeOf, worth).thenComparing(Arrays::compare))
                .orElseThrow(() -> new IllegalStateException(
                        "a trial has reached a state that the game has not: a rule is not pure"));
        int[] next = dealing.match(open, dealing.best(place, Multisets.of(open), arrived, worth));
        return moves.stage(lineup, election, tossed, Objects.requireNonNull(next));
    }
}
