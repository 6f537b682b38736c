package dev.rollcall.core.adversary;

import dev.rollcall.core.model.ProcessorSet;

/** Divides processors in two. */
public final class Halves {
    private Halves() {}

    /** A set that holds half of {@code first} and half of {@code second}, each to within one processor. */
    public static ProcessorSet evenOver(ProcessorSet first, ProcessorSet second) {
        ProcessorSet both = first.intersect(second);
        ProcessorSet firstOnly = first.minus(second);
        ProcessorSet secondOnly = second.minus(first);
        // The shared part rounds down and the others up, so that two odd parts make an even whole.
        return both.lowest(both.size() / 2)
                .union(firstOnly.lowest((firstOnly.size() + 1) / 2))
                .union(secondOnly.lowest((secondOnly.size() + 1) / 2));
    }
}
