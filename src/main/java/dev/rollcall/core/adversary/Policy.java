package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Faults;

/** An adversary as a spec names it. It holds the settings, and starts a fresh {@link Adversary} for each trial. */
public interface Policy {
    Adversary start(Arena arena);

    default void validate(int n, Faults faults) {}

    /** For how many rounds the engine must remember what was on the links, to allow this policy's replays. */
    default int memoryRounds() {
        return 8;
    }
}
