package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Leaders;
import java.util.List;

/** What the oracle leaves of one election once chance has spoken: the rest is up to the adversary. */
public sealed interface Draw {
    /** Nothing is left to choose. */
    record Settled(Leaders leaders) implements Draw {}

    /** The coin came up bad: the adversary names each processor's leader. */
    record Open() implements Draw {}

    /**
     * The adversary chooses who sees the tickets of the impersonated.
     *
     * @param contenders the impersonated processors whose tickets beat that of {@code bestWellBehaved}, best first
     */
    record Tickets(List<Integer> contenders, int bestWellBehaved) implements Draw {}
}
