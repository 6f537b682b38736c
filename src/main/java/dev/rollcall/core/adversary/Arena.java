package dev.rollcall.core.adversary;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Timeline;

/**
 * What an adversary has for a whole trial.
 *
 * @param timeline the sets of every round, coming ones included
 * @param stolenKeys whether the impersonated can sign for earlier rounds
 * @param protocol the protocol under attack
 */
public record Arena(Timeline timeline, Chance chance, boolean stolenKeys, Protocol<?> protocol) {

    public ProcessorSet all() {
        return timeline.all();
    }

    public ProcessorSet wellBehavedIn(int round) {
        return timeline.at(round).wellBehaved();
    }
}
