package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Names;

/** How the messages of a round get to their receivers. */
public enum Delivery {
    /** One IIAB round of unsigned messages. An impersonated sender can tell each receiver something else. */
    PLAIN,
    /** One round of the no-equivocation model, simulated in two IIAB rounds. */
    SIMULATED,
    /**
     * N IIAB rounds: each processor signs its value, and then signs every chain of the round before. In the end it
     * hears each value from the origins that it is paired with.
     */
    CHAINS;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
