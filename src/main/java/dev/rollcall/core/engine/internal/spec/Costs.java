package dev.rollcall.core.engine.internal.spec;

import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.internal.network.Network;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Refuses the specs in which processors differ too much to be handled in groups. */
final class Costs {
    /** The bits of the sets that hold the inputs, of which a trial has several copies alive. */
    private static final double MOST_VALUE_BITS = 1L << 26;

    /** About ten seconds for ten rounds. */
    private static final double MOST_OMISSION_WORK = 1.5e9;

    /** Under omission each impersonated processor makes a claim of its own about each value. */
    private static final long MOST_OMISSION_CLAIMS = 1L << 18;

    private static final long MOST_HISTORY_BITS = 1L << 25;

    private Costs() {}

    static boolean areBounded(Spec spec, Faults faults) {
        int before = faults.list().size();
        int n = spec.n();
        int values = spec.inputs().mostValues(n);
        int mostValues = mostValues(n);
        if (values > mostValues) {
            faults.add(
                    "inputs",
                    "up to " + values + " different inputs are too many for n = " + n
                            + ": each takes a set of up to n bits, so at most " + mostValues
                            + " are allowed");
        } else if (spec.adversary() instanceof Omission && isTooMuchOmission(spec, values)) {
            faults.add(
                    "adversary",
                    "omission draws every link of the " + spec.corruption().most(n) + " impersonated on its own, which "
                            + "costs too much at n = " + n + "; lower n or corruption.count, or use random");
        }
        long memoryRounds = Math.min(spec.adversary().memoryRounds(), spec.maxRounds());
        if (memoryRounds * n > MOST_HISTORY_BITS) {
            faults.add(
                    "adversary",
                    "every round up to the last send must be remembered, and at n = " + n + " that is at most "
                            + MOST_HISTORY_BITS / n + " rounds");
        }
        if (explicitSets(spec).mapToLong(ProcessorSet::last).sum() > Spec.MAX_SET_BITS) {
            faults.add(
                    "n", "the explicit sets are too large: their highest members may add up to " + Spec.MAX_SET_BITS);
        }
        return faults.list().size() == before;
    }

    /** v sets take about v(n - v/2) bits, since a set ends at its highest member and many values mean small sets. */
    private static int mostValues(int n) {
        double excess = (double) n * n - 2 * MOST_VALUE_BITS;
        return excess <= 0 ? Integer.MAX_VALUE : (int) (n - Math.sqrt(excess));
    }

    /** The work is kinds of receivers, times kinds of senders, times the words of a row and a fixed cost for each. */
    private static boolean isTooMuchOmission(Spec spec, int values) {
        double impersonated = spec.corruption().most(spec.n());
        // In a graded round the links of the claims and those of the relays both tell receivers apart.
        boolean graded = spec.outline().grades();
        double receivers = Math.min(spec.n(), Math.pow(graded ? 4 : 2, impersonated));
        return receivers * (impersonated + values) * (Math.ceil(spec.n() / 64.0) + 16) > MOST_OMISSION_WORK
                || impersonated * values > MOST_OMISSION_CLAIMS
                || (graded && receivers * spec.n() > Network.MOST_RECEIVER_BITS);
    }

    private static Stream<ProcessorSet> explicitSets(Spec spec) {
        List<ProcessorSet> sets = new ArrayList<>();
        if (spec.participation() instanceof Participation.Explicit explicit) {
            sets.addAll(explicit.rounds());
        }
        if (spec.corruption() instanceof Corruption.Explicit explicit) {
            sets.addAll(explicit.rounds());
        }
        if (spec.coins() instanceof Coins.Explicit explicit) {
            sets.addAll(explicit.tosses());
        }
        if (spec.adversary() instanceof Scripted script) {
            script.sends().forEach(line -> sets.add(line.to()));
        }
        return sets.stream();
    }
}
