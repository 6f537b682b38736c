package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The processors' external inputs. */
public sealed interface Inputs {
    /** The inputs of one trial, as if each processor had sent its own. */
    Heard assign(int n, Attendance firstRound, Chance chance);

    /** The most different values that a trial can start with. */
    int mostValues(int n);

    /** The largest value that a trial can start with. */
    int largest(int n);

    default void validate(int n, Faults faults) {}

    private static Heard each(int n, IntUnaryOperator inputOf) {
        Map<Integer, long[]> holders = new HashMap<>();
        for (int index = 0; index < n; index++) {
            long[] words = holders.computeIfAbsent(inputOf.applyAsInt(index + 1), value -> new long[(n + 63) / 64]);
            words[index >>> 6] |= 1L << index;
        }
        Heard.Builder inputs = new Heard.Builder();
        holders.forEach((value, words) -> inputs.add(ProcessorSet.ofWords(words), Message.value(value)));
        return inputs.build();
    }

    /** Inputs that are all 0 or 1. */
    sealed interface Binary extends Inputs {
        @Override
        default int mostValues(int n) {
            return 2;
        }

        @Override
        default int largest(int n) {
            return 1;
        }
    }

    /** 0 for the lower half of round 1's well-behaved processors and 1 for the upper half; likewise for the others. */
    record Split() implements Binary {
        @Override
        public Heard assign(int n, Attendance firstRound, Chance chance) {
            ProcessorSet all = ProcessorSet.range(1, n);
            ProcessorSet wellBehaved = firstRound.wellBehaved();
            ProcessorSet others = all.minus(wellBehaved);
            ProcessorSet zeros =
                    wellBehaved.lowest((wellBehaved.size() + 1) / 2).union(others.lowest(others.size() / 2));
            return new Heard.Builder()
                    .add(zeros, Message.value(0))
                    .add(all.minus(zeros), Message.value(1))
                    .build();
        }
    }

    /**
     * Inputs of 0 and 1 from which the adversary {@code optimal} forces most: the {@link Split} ones, unless others are worse.
     * That adversary puts them in this one's place before the first trial.
     */
    record Worst() implements Binary {
        @Override
        public Heard assign(int n, Attendance firstRound, Chance chance) {
            throw new IllegalStateException("only a solved game tells the worst inputs");
        }
    }

    /** One value for all. */
    record Unanimous(int value) implements Inputs {
        public static Unanimous defaults(int n) {
            return new Unanimous(0);
        }

        @Override
        public Heard assign(int n, Attendance firstRound, Chance chance) {
            return Heard.NOTHING.with(ProcessorSet.range(1, n), Message.value(value));
        }

        @Override
        public int mostValues(int n) {
            return 1;
        }

        @Override
        public int largest(int n) {
            return value;
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireRange("value", value, 0, Integer.MAX_VALUE);
        }
    }

    /** Each input uniform from 0 to {@code count - 1}. */
    record Random(int count) implements Inputs {
        public static Random defaults(int n) {
            return new Random(2);
        }

        @Override
        public Heard assign(int n, Attendance firstRound, Chance chance) {
            return each(n, processor -> chance.below(count));
        }

        @Override
        public int mostValues(int n) {
            return Math.min(n, count);
        }

        @Override
        public int largest(int n) {
            return count - 1;
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireRange("count", count, 1, Integer.MAX_VALUE);
        }
    }

    /** Processor p has the input p. */
    record Distinct() implements Inputs {
        @Override
        public Heard assign(int n, Attendance firstRound, Chance chance) {
            return each(n, processor -> processor);
        }

        @Override
        public int mostValues(int n) {
            return n;
        }

        @Override
        public int largest(int n) {
            return n;
        }
    }

    /** The inputs of processors 1 to n. */
    record Explicit(List<Integer> values) implements Inputs {
        public Explicit {
            values = List.copyOf(values);
        }

        @Override
        public Heard assign(int n, Attendance firstRound, Chance chance) {
            return each(n, processor -> values.get(processor - 1));
        }

        @Override
        public int mostValues(int n) {
            return new HashSet<>(values).size();
        }

        @Override
        public int largest(int n) {
            return values.stream().max(Integer::compare).orElse(0);
        }

        @Override
        public void validate(int n, Faults faults) {
            if (values.size() != n) {
                faults.add("values", "must give one value for each of the " + n + " processors, not " + values.size());
            }
            for (int index = 0; index < values.size(); index++) {
                if (values.get(index) < 0) {
                    faults.requireRange("values[" + index + "]", values.get(index), 0, Integer.MAX_VALUE);
                }
            }
        }
    }
}
