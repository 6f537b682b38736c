package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import java.util.ArrayList;
import java.util.List;

/**
 * A round of the no-equivocation model. Each impersonated processor backs one message or none. A receiver then gets
 * that message or lambda in the first case, and lambda or nothing in the second. Always anonymous.
 */
record NativeMedium(Budget budget) implements Medium {
    private static final int BYTES_PER_MOVE = 160;

    @Override
    public List<Move> moves(Attendance sets, Heard broadcasts, List<Message> alphabet) {
        List<Message> lambda = List.of(Message.lambda());
        List<List<List<Message>>> backings = new ArrayList<>();
        backings.add(List.of(List.of(), lambda));
        alphabet.forEach(message -> backings.add(List.of(List.of(message), lambda)));
        List<Move> moves = new ArrayList<>();
        for (List<List<List<Message>>> links :
                Choices.multisets(backings, sets.impersonated().size())) {
            budget.spend(1);
            budget.requireRoom((long) moves.size() * BYTES_PER_MOVE);
            moves.add(new DirectMove(sets, broadcasts, links, true, budget));
        }
        return moves;
    }
}
