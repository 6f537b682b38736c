package dev.rollcall.core.moves.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Round;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One round of a protocol, as the list of all that the adversary can do in it. */
public abstract class MoveSpace {
    private static final int BYTES_PER_OPTIONS = 160;
    private static final int BYTES_PER_CELL = 100;

    final Scope scope;
    final Alphabet alphabet;
    final Budget budget;
    private final Map<List<Cell>, LinkOptions> options = new HashMap<>();

    MoveSpace(Scope scope, Alphabet alphabet, Budget budget) {
        if (alphabet.delivery().hasSets()) {
            // The memory runs out long before the likely messages run out of bits.
            long cells = 1L << Math.min(alphabet.sendable().size(), Stance.MOST_MESSAGES);
            budget.keep(BYTES_PER_CELL * cells);
            budget.spend(cells);
        }
        this.scope = scope;
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** The moves of a round in which the adversary can send these messages. */
    public static MoveSpace of(Scope scope, Round<?> round, List<Message> sendable, Budget budget) {
        Alphabet alphabet = new Alphabet(sendable, scope.settings().deliveryOf(round));
        return alphabet.delivery() == Delivery.SIMULATED && scope.model() == Model.IIAB
                ? new SimulatedMoveSpace(scope, alphabet, budget)
                : new TableMoveSpace(scope, alphabet, budget);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /**
     * All moves.
     *
     * @param broadcasts what the well-behaved send
     * @param anonymous whether moves that differ only in the order of the impersonated senders may count as one
     */
    public abstract Stream<Move> moves(Attendance sets, Heard broadcasts, boolean anonymous);

    /** The options of a sender that can leave a receiver with any one of these cells. */
    LinkOptions options(List<Cell> cells) {
        return options.computeIfAbsent(cells, unseen -> {
            budget.keep(BYTES_PER_OPTIONS + 8L * cells.size());
            return new LinkOptions(
                    options.size(), cells.stream().mapToLong(alphabet::linkWith).toArray());
        });
    }
}
