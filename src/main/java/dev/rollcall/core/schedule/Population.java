package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;

/**
 * The processors, and how many of them the adversary may take.
 *
 * @param minority whether |F| &lt; |W| is required; without it W only has to be nonempty
 */
public record Population(int n, boolean minority) {
    int mostImpersonated(int online) {
        return minority ? (online - 1) / 2 : online - 1;
    }

    /** {@code online}, and as many of the lowest-numbered others as it takes to impersonate {@code count}. */
    ProcessorSet wake(ProcessorSet online, int count) {
        int missing = (minority ? 2 * count + 1 : count + 1) - online.size();
        return missing <= 0
                ? online
                : online.union(ProcessorSet.range(1, n).minus(online).lowest(missing));
    }

    void enforce(int round, Attendance sets) {
        if (!sets.online().containsAll(sets.impersonated())) {
            int offline = sets.impersonated().minus(sets.online()).first();
            throw new ModelViolationException(
                    round, "processor " + offline + " is offline, and only online processors can be impersonated");
        }
        if (sets.wellBehaved().isEmpty()) {
            throw new ModelViolationException(round, "someone must be online and well-behaved");
        }
        if (minority && !sets.impersonatedAreMinority()) {
            throw new ModelViolationException(
                    round,
                    sets.impersonated().size() + " of " + sets.online().size()
                            + " online processors are impersonated, but they must be fewer than the well-behaved");
        }
    }
}
