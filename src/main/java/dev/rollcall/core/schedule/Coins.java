package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;

/** The processors' own coins, for a protocol that tosses them. */
public sealed interface Coins {
    /** Those whose coin shows 1 in a toss, counted from 1. */
    ProcessorSet toss(int toss, ProcessorSet all, Chance chance);

    default void validate(int n, Faults faults) {}

    /** Fair and independent. */
    record Random() implements Coins {
        @Override
        public ProcessorSet toss(int toss, ProcessorSet all, Chance chance) {
            return chance.eachWith(0.5, all);
        }
    }

    /** For each toss, those whose coin shows 1. The last one repeats. */
    record Explicit(List<ProcessorSet> tosses) implements Coins {
        public Explicit {
            tosses = List.copyOf(tosses);
        }

        @Override
        public ProcessorSet toss(int toss, ProcessorSet all, Chance chance) {
            return Repeating.get(tosses, toss);
        }

        @Override
        public void validate(int n, Faults faults) {
            Repeating.validate(tosses, "toss", "tosses", n, faults);
        }
    }
}
