package dev.rollcall.core.adversary;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.schedule.Chance;
import java.util.ArrayList;
import java.util.List;

/**
 * The random adversary's senders and audiences. Arbitrary sets soon tell every processor from every other, which costs
 * n squared per round. So a large system is mostly addressed in a few random blocks, fixed for the trial.
 */
final class RandomSets {
    private static final int ALWAYS_ARBITRARY_UP_TO = 16;
    private static final int SOMETIMES_ARBITRARY_UP_TO = 1_024;

    private final Chance chance;

    /** Empty in a trial that draws arbitrary sets. */
    private final List<ProcessorSet> blocks = new ArrayList<>();

    RandomSets(ProcessorSet all, Chance chance) {
        this.chance = chance;
        int n = all.size();
        if (n > ALWAYS_ARBITRARY_UP_TO && (n > SOMETIMES_ARBITRARY_UP_TO || !chance.occurs(1.0 / 32))) {
            ProcessorSet remaining = all;
            for (int count = 2 + chance.below(4); count > 0; count--) {
                ProcessorSet block = chance.eachWith(1.0 / count, remaining);
                blocks.add(block);
                remaining = remaining.minus(block);
            }
        }
    }

    /** A bound on the sends of one round. */
    int mostMoves() {
        return blocks.isEmpty() ? 64 : 8;
    }

    /** A subset, often the whole, and empty only if {@code set} is. */
    ProcessorSet someOf(ProcessorSet set) {
        if (set.size() <= 1 || chance.occurs(0.3)) {
            return set;
        }
        ProcessorSet some = ProcessorSet.EMPTY;
        if (chance.occurs(0.85)) {
            some = blocks.isEmpty()
                    ? chance.eachWith((1 + chance.below(3)) / 4.0, set)
                    : someBlocks().intersect(set);
        }
        return some.isEmpty() ? ProcessorSet.of(chance.memberOf(set)) : some;
    }

    private ProcessorSet someBlocks() {
        ProcessorSet union = ProcessorSet.EMPTY;
        int chosen = chance.below(1 << blocks.size());
        for (int index = 0; index < blocks.size(); index++) {
            if ((chosen >>> index & 1) != 0) {
                union = union.union(blocks.get(index));
            }
        }
        return union;
    }
}
