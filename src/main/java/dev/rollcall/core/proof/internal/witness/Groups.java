package dev.rollcall.core.proof.internal.witness;

import dev.rollcall.core.model.ProcessorSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;

/** Processors in numbered groups, such as those of each state, from which some can be taken. */
final class Groups {
    private final Map<Long, ProcessorSet> members = new HashMap<>();

    void add(long group, ProcessorSet processors) {
        members.merge(group, processors, ProcessorSet::union);
    }

    ProcessorSet get(long group) {
        return members.getOrDefault(group, ProcessorSet.EMPTY);
    }

    ProcessorSet inAny(LongPredicate groups) {
        return members.keySet().stream()
                .filter(groups::test)
                .map(this::get)
                .reduce(ProcessorSet.EMPTY, ProcessorSet::union);
    }

    /** Takes the lowest-numbered out of a group. */
    ProcessorSet take(long group, int count) {
        ProcessorSet taken = get(group).lowest(count);
        members.put(group, get(group).minus(taken));
        return taken;
    }
}
