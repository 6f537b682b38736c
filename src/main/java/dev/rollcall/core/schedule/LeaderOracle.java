package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** How leaders are elected, once per probabilistic conciliator. */
public sealed interface LeaderOracle {
    /**
     * Draws an election, counted from 1.
     *
     * @param attendance the sets of the round in which the processors announce their commit-adopt outputs
     */
    Draw draw(int election, ProcessorSet all, Attendance attendance, Chance chance);

    default void validate(int n, Faults faults) {}

    /** A probability as the game takes it, and as trials draw with it. */
    record Probability(BigFraction exact, double nearestDouble) {
        public static Probability of(BigFraction exact) {
            return new Probability(exact, exact.doubleValue());
        }

        /** The decimal that a double is written as, so that 0.3 is 3/10. */
        public static Probability of(double decimal) {
            return new Probability(fractionOf(BigDecimal.valueOf(decimal)), decimal);
        }

        public static BigFraction fractionOf(BigDecimal decimal) {
            return BigFraction.of(decimal.unscaledValue())
                    .divide(BigFraction.of(10).pow(decimal.scale()));
        }

        /** Whether its double, written out, says all of it. */
        public boolean isDecimal() {
            return equals(of(nearestDouble));
        }

        /** Such as "0.3" or "1/3". */
        @Override
        public String toString() {
            return isDecimal()
                    ? BigDecimal.valueOf(nearestDouble).stripTrailingZeros().toPlainString()
                    : (exact.signum() < 0 ? "-" : "") + exact.getNumerator().abs() + "/"
                            + exact.getDenominator().abs();
        }
    }

    /** Good with this probability, with a leader uniform over the well-behaved. */
    record Coin(Probability probability) implements LeaderOracle {
        private static final Coin FAIR = new Coin(0.5);

        public Coin(double probability) {
            this(Probability.of(probability));
        }

        public static Coin defaults(int n) {
            return FAIR;
        }

        @Override
        public Draw draw(int election, ProcessorSet all, Attendance attendance, Chance chance) {
            boolean good = chance.occurs(probability.nearestDouble());
            // Drawn either way, so that rows of a batch that differ in the probability see the same coins.
            int leader = chance.memberOf(attendance.wellBehaved());
            return good
                    ? new Draw.Settled(new Leaders.Few(List.of(new Leaders.Following(all, leader))))
                    : new Draw.Open();
        }

        @Override
        public void validate(int n, Faults faults) {
            if (probability.exact().signum() < 0 || probability.exact().compareTo(BigFraction.ONE) > 0) {
                faults.add("probability", "must be a probability from 0 to 1, not " + probability);
            }
        }
    }

    /** Each online processor draws a ticket, and the best that a processor sees wins. */
    record Vrf() implements LeaderOracle {
        @Override
        public Draw draw(int election, ProcessorSet all, Attendance attendance, Chance chance) {
            // Only the order of the tickets matters, and only down to the first that everyone sees.
            int[] remaining = attendance.online().toArray();
            List<Integer> contenders = new ArrayList<>();
            for (int count = remaining.length; ; count--) {
                int index = chance.below(count);
                if (attendance.wellBehaved().contains(remaining[index])) {
                    return new Draw.Tickets(contenders, remaining[index]);
                }
                contenders.add(remaining[index]);
                remaining[index] = remaining[count - 1];
            }
        }
    }

    /** For each election, the leaders of processors 1 to n. The last election repeats. */
    record Explicit(List<List<Integer>> elections) implements LeaderOracle {
        public Explicit {
            elections = elections.stream().map(List::copyOf).toList();
        }

        @Override
        public Draw draw(int election, ProcessorSet all, Attendance attendance, Chance chance) {
            List<Integer> leaders = Repeating.get(elections, election);
            return new Draw.Settled(new Leaders.Each(all.size(), processor -> leaders.get(processor - 1)));
        }

        @Override
        public void validate(int n, Faults faults) {
            if (elections.isEmpty()) {
                faults.add("elections", "must list at least one election");
            }
            for (int index = 0; index < elections.size(); index++) {
                List<Integer> leaders = elections.get(index);
                String field = "elections[" + index + "]";
                if (leaders.size() != n) {
                    faults.add(field, "must give a leader for each of the " + n + " processors, not " + leaders.size());
                }
                leaders.stream()
                        .filter(leader -> leader < 1 || leader > n)
                        .findFirst()
                        .ifPresent(leader -> faults.add(field, "names leader " + leader + ", but n is " + n));
            }
        }
    }
}
