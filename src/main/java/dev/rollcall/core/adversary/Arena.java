package dev.rollcall.core.adversary;

import dev.rollcall.core.algorithm.Algorithm;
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
    /** @deprecated name the protocol, which this takes to be the default one */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Arena(Timeline timeline, Chance chance, boolean stolenKeys) {
        this(timeline, chance, stolenKeys, Algorithm.PROBABILISTIC_CONSENSUS.protocol());
    }

    public ProcessorSet all() {
        return timeline.all();
    }

    public ProcessorSet wellBehavedIn(int round) {
        return timeline.at(round).wellBehaved();
    }
}
