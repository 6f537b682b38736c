package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.round.MoveSpace;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.SetTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The moves in each round of a protocol, against all the states that a search has met there so far. */
public final class MovesByRound {
    private final Scope scope;
    private final Locals<?> locals;
    private final ForgeableMessages forgeable;
    private final Budget budget;
    private final SetTable stateSets;
    private final Map<Integer, MoveSpace> spaces = new HashMap<>();
    private final Map<Integer, RoundMoves> moves = new HashMap<>();

    public MovesByRound(Scope scope, Locals<?> locals, ForgeableMessages forgeable, Budget budget) {
        this.scope = scope;
        this.locals = locals;
        this.forgeable = forgeable;
        this.budget = budget;
        this.stateSets = new SetTable(budget);
    }

    /** The sets of states to which transitions lead. */
    public SetTable stateSets() {
        return stateSets;
    }

    /** The moves of a round that has been {@linkplain #covering covered}. */
    public RoundMoves at(int place) {
        return Objects.requireNonNull(moves.get(place));
    }

    /** The moves of a round, made anew unless they cover processors that enter it in these states. */
    public RoundMoves covering(int place, int[] entering) {
        RoundMoves known = moves.get(place);
        int[] covered = known == null ? new int[0] : known.transitions().states();
        IntList all = new IntList();
        Arrays.stream(covered).forEach(all::add);
        for (int local : entering) {
            all.add(locals.tossed(place, local, 0));
            all.add(locals.tossed(place, local, 1));
        }
        int[] states = all.toSet();
        if (known != null && states.length == covered.length) {
            return known;
        }
        budget.spend(states.length);
        List<Message> sent = Arrays.stream(states)
                .mapToObj(state -> locals.message(place, state))
                .toList();
        List<Message> sendable = forgeable.including(place, sent, known != null);
        locals.admit(sendable);
        MoveSpace space =
                spaces.computeIfAbsent(place, unseen -> MoveSpace.of(scope, locals.round(place), sendable, budget));
        RoundMoves wider = new RoundMoves(
                locals.round(place), space, locals.rule(place), forgeable.probe(place), states, stateSets, budget);
        moves.put(place, wider);
        return wider;
    }
}
