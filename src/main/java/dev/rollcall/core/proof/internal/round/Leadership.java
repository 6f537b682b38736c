package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.schedule.LeaderOracle;
import org.jspecify.annotations.Nullable;

/**
 * Whom a round's election can give a receiver as its leader.
 *
 * @param winner what the well-behaved winner sends; null if the adversary may name anyone, or nobody is elected
 * @param rivals whether the adversary may name an impersonated processor
 */
public record Leadership(@Nullable Message winner, boolean rivals) {
    /** The adversary names any leader for each processor. It also serves a round that elects nobody. */
    public static final Leadership OPEN = new Leadership(null, true);

    public static Leadership good(Message winner) {
        return new Leadership(winner, false);
    }

    /** What is left to the adversary when this oracle's election is not good. */
    public static Leadership bad(LeaderOracle oracle, Message winner) {
        return oracle instanceof LeaderOracle.Vrf ? new Leadership(winner, true) : OPEN;
    }

    public boolean isGood() {
        return !rivals;
    }
}
