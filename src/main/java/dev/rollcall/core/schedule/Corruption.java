package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.ProcessorSet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who, of those online, is impersonated in each round. */
public sealed interface Corruption {
    /** The sets of a round, given those whom participation puts online. */
    Attendance attend(int round, ProcessorSet online, Population population, Chance chance);

    /** Whether this round's choice may differ from that of the round before, were the same processors online. */
    boolean movesIn(int round);

    /** The most that any round impersonates. */
    int most(int n);

    /** Whether each round's F is sure to contain the one before, given whether participation is constant. */
    boolean isGrowing(int n, boolean constantParticipation);

    /** Whether F is sure to be the same in every round, given whether participation is constant. */
    default boolean isStatic(int n, boolean constantParticipation) {
        return most(n) == 0;
    }

    default void validate(Population population, Faults faults) {}

    /** This, with the most that the model allows as its count if it names neither count nor fraction. */
    default Corruption withDefaultCount(Population population) {
        return this;
    }

    /** Impersonates up to a number of processors, given as a count or as a fraction of n. That is rounded down, unless it is within 1e-9 of a whole number. */
    sealed interface Counted extends Corruption {
        @Nullable
        Integer count();

        @Nullable
        Double fraction();

        /** Whether a round with too few online wakes others, instead of impersonating fewer. */
        boolean stayOnline();

        @Override
        default int most(int n) {
            Double fraction = fraction();
            if (fraction != null && Double.isFinite(fraction)) {
                // In decimal, so that 0.29 of 100 is 29. A third has no decimal form, and the nearest must still count.
                BigDecimal product = BigDecimal.valueOf(fraction).multiply(BigDecimal.valueOf(n));
                return product.add(BigDecimal.valueOf(1e-9)).intValue();
            }
            return Objects.requireNonNullElse(count(), 0);
        }

        /** Where the lowest-numbered are taken, one leaves F only by going offline, or when too few others are online. */
        @Override
        default boolean isGrowing(int n, boolean constantParticipation) {
            return constantParticipation || stayOnline() || most(n) == 0;
        }

        @Override
        default void validate(Population population, Faults faults) {
            Double fraction = fraction();
            int n = population.n();
            String field = fraction == null ? "count" : "fraction";
            if (fraction != null && count() != null) {
                faults.add("fraction", "give count or fraction, not both");
            } else if (fraction != null && !(fraction >= 0 && fraction <= 1)) {
                faults.add(field, "must be from 0 to 1, not " + fraction);
            } else if (most(n) < 0) {
                faults.add(field, "must not be negative");
            } else if (most(n) > population.mostImpersonated(n)) {
                faults.add(
                        field,
                        "impersonates " + most(n) + " of " + n + " processors, but at most "
                                + population.mostImpersonated(n) + " may be: "
                                + population.limit());
            }
        }
    }

    private static Attendance amongLowest(Counted corruption, int count, ProcessorSet online, Population population) {
        ProcessorSet present = online;
        if (corruption.stayOnline()) {
            int most = corruption.most(population.n());
            present = population.wake(online.union(ProcessorSet.range(1, most)), most);
        }
        ProcessorSet exposed = present.intersect(ProcessorSet.range(1, count));
        return Attendance.of(present, exposed.lowest(population.mostImpersonated(present.size())));
    }

    private static @Nullable Integer countOrMost(Counted corruption, Population population) {
        if (corruption.count() == null && corruption.fraction() == null) {
            return population.mostImpersonated(population.n());
        }
        return corruption.count();
    }

    /** The online ones among processors 1 to count. */
    record Static(@Nullable Integer count, @Nullable Double fraction, boolean stayOnline) implements Counted {
        public static Static defaults(int n) {
            return new Static(null, null, false);
        }

        @Override
        public Attendance attend(int round, ProcessorSet online, Population population, Chance chance) {
            return amongLowest(this, most(population.n()), online, population);
        }

        @Override
        public boolean movesIn(int round) {
            return false;
        }

        @Override
        public boolean isStatic(int n, boolean constantParticipation) {
            return isGrowing(n, constantParticipation);
        }

        @Override
        public Corruption withDefaultCount(Population population) {
            return new Static(countOrMost(this, population), fraction, stayOnline);
        }
    }

    /** Drawn uniformly from those online, anew in each round. */
    record Mobile(@Nullable Integer count, @Nullable Double fraction, boolean stayOnline) implements Counted {
        public static Mobile defaults(int n) {
            return new Mobile(null, null, false);
        }

        @Override
        public Attendance attend(int round, ProcessorSet online, Population population, Chance chance) {
            int most = most(population.n());
            ProcessorSet present = stayOnline ? population.wake(online, most) : online;
            int size = Math.min(most, population.mostImpersonated(present.size()));
            return Attendance.of(present, chance.exactly(size, present));
        }

        @Override
        public boolean movesIn(int round) {
            return true;
        }

        @Override
        public boolean isGrowing(int n, boolean constantParticipation) {
            return most(n) == 0;
        }

        @Override
        public Corruption withDefaultCount(Population population) {
            return new Mobile(countOrMost(this, population), fraction, stayOnline);
        }
    }

    /** Like static, but processor p is impersonated only from round {@code p * every}. */
    record Growing(@Nullable Integer count, @Nullable Double fraction, int every, boolean stayOnline)
            implements Counted {
        public static Growing defaults(int n) {
            return new Growing(null, null, 2, false);
        }

        @Override
        public Attendance attend(int round, ProcessorSet online, Population population, Chance chance) {
            return amongLowest(this, Math.min(most(population.n()), round / every), online, population);
        }

        @Override
        public boolean movesIn(int round) {
            return round % every == 0;
        }

        @Override
        public void validate(Population population, Faults faults) {
            Counted.super.validate(population, faults);
            faults.requireRange("every", every, 1, Integer.MAX_VALUE);
        }

        @Override
        public Corruption withDefaultCount(Population population) {
            return new Growing(countOrMost(this, population), fraction, every, stayOnline);
        }
    }

    /** Nobody. */
    record None() implements Corruption {
        @Override
        public Attendance attend(int round, ProcessorSet online, Population population, Chance chance) {
            return Attendance.of(online, ProcessorSet.EMPTY);
        }

        @Override
        public boolean movesIn(int round) {
            return false;
        }

        @Override
        public int most(int n) {
            return 0;
        }

        @Override
        public boolean isGrowing(int n, boolean constantParticipation) {
            return true;
        }
    }

    /** The set of each round. The last one repeats. */
    record Explicit(List<ProcessorSet> rounds) implements Corruption {
        public Explicit {
            rounds = List.copyOf(rounds);
        }

        @Override
        public Attendance attend(int round, ProcessorSet online, Population population, Chance chance) {
            return Attendance.of(online, Repeating.get(rounds, round));
        }

        @Override
        public boolean movesIn(int round) {
            return round <= rounds.size();
        }

        @Override
        public int most(int n) {
            return rounds.stream().mapToInt(ProcessorSet::size).max().orElse(0);
        }

        @Override
        public boolean isGrowing(int n, boolean constantParticipation) {
            return IntStream.range(1, rounds.size())
                    .allMatch(index -> rounds.get(index).containsAll(rounds.get(index - 1)));
        }

        @Override
        public boolean isStatic(int n, boolean constantParticipation) {
            return Repeating.shortest(rounds).size() == 1;
        }

        @Override
        public void validate(Population population, Faults faults) {
            Repeating.validate(rounds, "round", "rounds", population.n(), faults);
        }
    }
}
