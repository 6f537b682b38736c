package dev.rollcall.core.program;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.List;

/**
 * Where a trial stands in its program when a round starts.
 *
 * @param period the instructions of the running period
 * @param place the index of this round among them
 * @param states the state of each of the turn's groups, after any toss
 * @param undecided those without an output so far
 * @param guard through which the protocol's functions are called
 */
public record Situation<S extends State>(
        List<Instruction<S>> period, int place, List<S> states, ProcessorSet undecided, Guard<S> guard) {
    public Round<S> round() {
        return ((Instruction.Exchange<S>) period.get(place)).round();
    }

    /** Whether a processor that leaves this round in this state decides before the next. */
    public boolean decides(S after) {
        S state = after;
        for (int next = place + 1;
                next < period.size() && !(period.get(next) instanceof Instruction.Exchange);
                next++) {
            if (period.get(next) instanceof Instruction.Change<S> change) {
                state = guard.change(change.next(), state);
            } else if (period.get(next) instanceof Instruction.Decide<S> decide
                    && guard.decide(decide.decision(), state).isPresent()) {
                return true;
            }
        }
        return false;
    }
}
