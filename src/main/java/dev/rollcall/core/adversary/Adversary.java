package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The adversary of one trial. It may try anything: the engine refuses what the model forbids. */
@FunctionalInterface
public interface Adversary {
    /** What goes on the links out of this round's impersonated processors. */
    List<Send> send(Turn turn);

    /**
     * The leaders of a bad election, or null to draw each uniformly from the online set.
     *
     * @param turn the round in which the processors announced their commit-adopt outputs
     */
    default @Nullable Leaders nameLeaders(Turn turn) {
        return null;
    }

    /** Who sees the ticket of an impersonated processor. By default nobody does. */
    default ProcessorSet showTicket(Turn turn, int contender) {
        return ProcessorSet.EMPTY;
    }
}
