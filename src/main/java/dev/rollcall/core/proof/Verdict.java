package dev.rollcall.core.proof;

import dev.rollcall.core.moves.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The searches that decide the properties for every n. The first has the ordinary messages, and gives all figures. If a
 * rule tells further messages from junk, a second one looks for violations with those, under the same limits.
 */
record Verdict(Safety ordinary, @Nullable Safety further) {
    static Verdict of(EveryN check, Budget budget) {
        Safety ordinary = Safety.of(check.unfolded(false, budget), budget);
        if (!ordinary.leavesFurther()) {
            return new Verdict(ordinary, null);
        }
        Budget apart = new Budget(budget::isCancelled, done -> {});
        Safety further = Safety.of(check.unfolded(true, apart), apart);
        apart.lift();
        return new Verdict(ordinary, further);
    }

    /** The one with the most messages. */
    Safety widest() {
        return further == null ? ordinary : further;
    }

    /** Why a search was given up, as a clause; null if none was. */
    @Nullable
    String stoppedBecause() {
        return widest().stoppedBecause();
    }

    boolean breaks() {
        return !ordinary.real().broken().isEmpty() || !widest().real().broken().isEmpty();
    }
}
