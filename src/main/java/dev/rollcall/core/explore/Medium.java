package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import java.util.List;

/** One kind of round, as the list of all that the adversary can do in it. */
interface Medium {
    /** An estimate of the memory that one {@link Heard} takes. */
    int BYTES_PER_VIEW = 640;

    /** The part of the adversary's choice that binds all receivers. Given it, each can be shown any of the views. */
    interface Move {
        List<Heard> views();

        /** Adds the round in which processor p hears {@code heard.get(p - 1)}, each being one of the views. */
        void write(Script script, List<Heard> heard);
    }

    /**
     * All moves.
     *
     * @param broadcasts what the well-behaved send
     * @param alphabet what the adversary can say
     */
    List<Move> moves(Attendance sets, Heard broadcasts, List<Message> alphabet);

    /**
     * The medium in which a round of the no-equivocation model runs in this check.
     *
     * @param anonymous whether views that differ only in the order of the impersonated senders may count as one
     */
    static Medium of(Check check, boolean anonymous, Budget budget) {
        if (check.model() == Model.NO_EQUIVOCATION) {
            return new NativeMedium(budget);
        }
        return check.weaken().contains(Weakening.NO_SIMULATION)
                ? new PlainMedium(anonymous, budget)
                : new SimulatedMedium(check, anonymous, budget);
    }
}
