package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;

/**
 * The processors, and how many of them the adversary may take.
 *
 * @param below the share of each round's online processors that the impersonated stay under
 */
public record Population(int n, Share below) {
    /** Whether the impersonated are sure to be fewer than the well-behaved. */
    public boolean minority() {
        return !below.isAbove(Share.HALF);
    }

    /** How many may be impersonated in a round in which this many are online. */
    public int mostImpersonated(int online) {
        return below.mostUnder(online);
    }

    /** The limit on the impersonated, and what lifts it, as a clause. */
    String limit() {
        if (below.equals(Share.HALF)) {
            return "the impersonated must be a minority, unless weaken has no-majority";
        }
        return below.equals(Share.ALL)
                ? "someone must be well-behaved"
                : "the impersonated must stay under " + below + " of those online, unless corruption.below is raised";
    }

    /** {@code online}, and as many of the lowest-numbered others as it takes to impersonate {@code count}. */
    ProcessorSet wake(ProcessorSet online, int count) {
        int missing = (int) Math.min(n, below.leastTotalFor(count)) - online.size();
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
        if (sets.impersonated().size() > mostImpersonated(sets.online().size())) {
            throw new ModelViolationException(
                    round,
                    sets.impersonated().size() + " of " + sets.online().size()
                            + " online processors are impersonated, but they must be "
                            + (below.equals(Share.HALF)
                                    ? "fewer than the well-behaved"
                                    : "under " + below + " of them"));
        }
    }
}
