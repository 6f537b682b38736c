package dev.rollcall.core.proof;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.property.NamedProperty;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The searches that decide the properties for every n. The first has the ordinary messages, and gives all figures. If a
 * rule tells further messages from junk, a second one looks for violations with those, under the same limits.
 *
 * @param widest that second search, or else the first again
 */
record Verdict(Safety ordinary, Safety widest) {
    static Verdict of(EveryN check, Budget budget) {
        Safety ordinary = Safety.of(check.unfolded(false, budget), budget);
        if (!ordinary.leavesFurther()) {
            return new Verdict(ordinary, ordinary);
        }
        Budget apart = new Budget(budget::isCancelled, done -> {});
        Safety further = Safety.of(check.unfolded(true, apart), apart);
        apart.lift();
        return new Verdict(ordinary, further);
    }

    /** Why a search was given up, as a clause; null if none was. */
    @Nullable
    String stoppedBecause() {
        return widest.stoppedBecause();
    }

    /** Each property that breaks, with the first search that breaks it. */
    Map<NamedProperty, Safety> broken() {
        Map<NamedProperty, Safety> broken = new TreeMap<>(NamedProperty.ORDER);
        for (Safety search : List.of(ordinary, widest)) {
            search.real().broken().keySet().forEach(property -> broken.putIfAbsent(property, search));
        }
        return broken;
    }
}
