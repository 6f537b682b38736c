package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is online in each round. */
public sealed interface Participation {
    /** The round whose set stays for ever, or null. */
    @Nullable
    Integer stableFrom();

    /**
     * The online set of a round; never empty, unless an explicit list says so.
     *
     * @param previous the set of the round before, or all processors in round 1
     */
    ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance);

    default void validate(int n, Faults faults) {}

    /** A round from which the set is sure not to change in any trial, or null if it may change for ever. */
    default @Nullable Integer settlesIn(int n) {
        return stableFrom();
    }

    private static ProcessorSet orAnyone(ProcessorSet drawn, ProcessorSet all, Chance chance) {
        return drawn.isEmpty() ? ProcessorSet.of(chance.memberOf(all)) : drawn;
    }

    /** {@code previous}, after as few uniformly drawn processors have left or joined as make it this size. */
    private static ProcessorSet resized(ProcessorSet previous, int size, ProcessorSet all, Chance chance) {
        if (size <= previous.size()) {
            return chance.exactly(size, previous);
        }
        return previous.union(chance.exactly(size - previous.size(), all.minus(previous)));
    }

    /** Everyone, always. */
    record Constant(@Nullable Integer stableFrom) implements Participation {
        public static Constant defaults(int n) {
            return new Constant(null);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            return all;
        }

        @Override
        public Integer settlesIn(int n) {
            return 1;
        }
    }

    /** Each processor with this probability, anew in each round. */
    record Random(double probability, @Nullable Integer stableFrom) implements Participation {
        public static Random defaults(int n) {
            return new Random(0.5, null);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            return orAnyone(chance.eachWith(probability, all), all, chance);
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireProbability("probability", probability);
        }

        @Override
        public @Nullable Integer settlesIn(int n) {
            return probability == 1 ? Integer.valueOf(1) : stableFrom;
        }
    }

    /** Everyone in round 1. After that each online processor leaves, and each offline one joins, with a probability. */
    record Churn(double leave, double join, @Nullable Integer stableFrom) implements Participation {
        public static Churn defaults(int n) {
            return new Churn(0.1, 0.1, null);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            if (round == 1) {
                return all;
            }
            ProcessorSet staying = previous.minus(chance.eachWith(leave, previous));
            return orAnyone(staying.union(chance.eachWith(join, all.minus(previous))), all, chance);
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireProbability("leave", leave);
            faults.requireProbability("join", join);
        }

        @Override
        public @Nullable Integer settlesIn(int n) {
            return leave == 0 ? Integer.valueOf(1) : stableFrom;
        }
    }

    /** The number online follows a cosine that starts at {@code max}. Who leaves or joins is drawn uniformly. */
    record Wave(int min, int max, int period, @Nullable Integer stableFrom) implements Participation {
        public static Wave defaults(int n) {
            return new Wave(1, n, 20, null);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            // StrictMath gives the same bits on every JDK and processor.
            double height = (1 + StrictMath.cos(2 * Math.PI * ((round - 1) % period) / period)) / 2;
            return resized(previous, min + (int) Math.round((max - min) * height), all, chance);
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireRange("min", min, 1, n);
            faults.requireRange("max", max, Math.min(n, Math.max(1, min)), n);
            faults.requireRange("period", period, 2, Integer.MAX_VALUE);
        }
    }

    /**
     * A measured series, scaled to n: in each round, that round's entry out of {@code of} are online. The last entry
     * repeats. Who leaves or joins is drawn uniformly.
     */
    record Counts(List<Integer> online, int of, @Nullable Integer stableFrom) implements Participation {
        public static final int MAX_ENTRIES = 100_000;

        public Counts {
            online = List.copyOf(online);
        }

        public static Counts defaults(int n) {
            return new Counts(List.of(), n, null);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            return resized(previous, sizeIn(round, all.size()), all, chance);
        }

        /** A round's share of n, rounded to the nearest whole number, and up from a half. It may be 0. */
        public int scaled(int round, int n) {
            return (int) ((2L * Repeating.get(online, round) * n + of) / (2L * of));
        }

        private int sizeIn(int round, int n) {
            return Math.max(1, scaled(round, n));
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireRange("of", of, 1, Integer.MAX_VALUE);
            if (online.isEmpty() || online.size() > MAX_ENTRIES) {
                faults.add("online", "must have from 1 to " + MAX_ENTRIES + " entries, not " + online.size());
            }
            for (int index = 0; index < online.size() && of > 0; index++) {
                int count = online.get(index);
                if (count < 0 || count > of) {
                    faults.add(
                            "online[" + index + "]",
                            "must be from 0 to " + of + ", not " + count
                                    + "; set participation.of, which is n by default, to the size of the measured population");
                    return;
                }
            }
        }

        @Override
        public Integer settlesIn(int n) {
            int round = stableFrom == null ? online.size() : Math.min(stableFrom, online.size());
            int lasting = sizeIn(round, n);
            while (round > 1 && sizeIn(round - 1, n) == lasting) {
                round--;
            }
            return round;
        }
    }

    /** The next {@code size} processors in each round, starting over after processor n. */
    record Committees(int size, @Nullable Integer stableFrom) implements Participation {
        public static Committees defaults(int n) {
            return new Committees(Math.min(n, 3), null);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            int n = all.size();
            int before = (int) ((round - 1L) * size % n);
            return ProcessorSet.range(before + 1, Math.min(n, before + size))
                    .union(ProcessorSet.range(1, before + size - n));
        }

        @Override
        public void validate(int n, Faults faults) {
            faults.requireRange("size", size, 1, n);
        }
    }

    /** The set of each round. The last one repeats. */
    record Explicit(List<ProcessorSet> rounds, @Nullable Integer stableFrom) implements Participation {
        public Explicit {
            rounds = List.copyOf(rounds);
        }

        @Override
        public ProcessorSet online(int round, ProcessorSet all, ProcessorSet previous, Chance chance) {
            return Repeating.get(rounds, round);
        }

        @Override
        public void validate(int n, Faults faults) {
            Repeating.validate(rounds, "round", "rounds", n, faults);
            for (int index = 0; index < rounds.size(); index++) {
                if (rounds.get(index).isEmpty()) {
                    faults.add("rounds[" + index + "]", "round " + (index + 1) + ": someone must be online");
                }
            }
        }

        @Override
        public Integer settlesIn(int n) {
            int used = stableFrom == null ? rounds.size() : Math.min(stableFrom, rounds.size());
            return Repeating.shortest(rounds.subList(0, used)).size();
        }
    }
}
