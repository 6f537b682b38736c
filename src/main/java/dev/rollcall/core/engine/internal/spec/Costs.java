package dev.rollcall.core.engine.internal.spec;

import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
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
    private static final double MOST_VALUE_WORK = 1L << 32;
    private static final double MOST_OMISSION_WORK = 1L << 32;
    private static final long MOST_HISTORY_BITS = 1L << 25;

    private Costs() {}

    static boolean areBounded(Spec spec, Faults faults) {
        int before = faults.list().size();
        int n = spec.n();
        int values = spec.inputs().mostValues(n);
        int mostValues = (int) Math.sqrt(MOST_VALUE_WORK / n);
        if (values > mostValues) {
            faults.add(
                    "inputs",
                    "up to " + values + " different inputs are too many for n = " + n
                            + ": a round costs their number squared times n, so at most " + mostValues
                            + " are allowed");
        } else if (spec.adversary() instanceof Omission && omissionWork(spec, values) > MOST_OMISSION_WORK) {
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

    /** Kinds of receivers, times kinds of senders squared, times the words of a set. */
    private static double omissionWork(Spec spec, int values) {
        double impersonated = spec.corruption().most(spec.n());
        double receivers = Math.min(spec.n(), Math.pow(2, impersonated));
        return receivers * Math.pow(impersonated + values, 2) * Math.ceil(spec.n() / 64.0);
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
