package dev.rollcall.core.model;

import java.util.List;

/** Cuts sets of processors into parts that some other sets cannot tell apart. */
public final class Partition {
    private Partition() {}

    /** Splits, in place, each part that lies partly inside {@code cut} and partly outside. */
    public static void refine(List<ProcessorSet> parts, ProcessorSet cut) {
        for (int index = parts.size() - 1; index >= 0; index--) {
            ProcessorSet part = parts.get(index);
            if (part.size() > 1 && part.intersects(cut) && !cut.containsAll(part)) {
                parts.set(index, part.intersect(cut));
                parts.add(part.minus(cut));
            }
        }
    }
}
