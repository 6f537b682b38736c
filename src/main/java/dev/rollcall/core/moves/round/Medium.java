package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.protocol.Round;
import java.util.List;
import java.util.stream.Stream;

/** One round of a protocol, as the list of all that the adversary can do in it. */
public interface Medium {
    Alphabet alphabet();

    /**
     * All moves.
     *
     * @param broadcasts what the well-behaved send
     * @param anonymous whether moves that differ only in the order of the impersonated senders may count as one
     */
    Stream<Move> moves(Attendance sets, Heard broadcasts, boolean anonymous);

    /** The medium in which a round is explored, where the adversary can say these messages. */
    static Medium of(Scope scope, Round<?> round, List<Message> sayable, Budget budget) {
        Step step = scope.settings().firstStep(round.delivery());
        if (step == Step.PLAIN) {
            return DirectMedium.plain(scope.n(), new Alphabet(sayable, false, budget), budget);
        }
        Alphabet alphabet = new Alphabet(sayable, true, budget);
        return scope.model() == Model.NO_EQUIVOCATION
                ? DirectMedium.withoutEquivocation(scope.n(), alphabet, step)
                : new SimulatedMedium(scope, alphabet, budget);
    }
}
