package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.proof.internal.smt.Term;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an answer says about one receiver's counts. */
sealed interface Condition {
    /** As a term, given the number of any senders. */
    Term in(Function<Senders, Term> count);

    /** Those whom it counts. */
    Stream<Senders> counted();

    default Condition negated() {
        return new Not(this);
    }

    /** Some senders, times a weight, are more than some others, times theirs. */
    record Outweighs(int weight, Senders senders, int otherWeight, Senders others) implements Condition {
        @Override
        public Term in(Function<Senders, Term> count) {
            return count.apply(senders)
                    .times(weight)
                    .exceeds(count.apply(others).times(otherWeight));
        }

        @Override
        public Stream<Senders> counted() {
            return Stream.of(senders, others);
        }
    }

    /** The opposite of a condition. */
    record Not(Condition condition) implements Condition {
        @Override
        public Term in(Function<Senders, Term> count) {
            return condition.in(count).not();
        }

        @Override
        public Stream<Senders> counted() {
            return condition.counted();
        }
    }

    /** All of some conditions. */
    record All(List<Condition> conditions) implements Condition {
        @Override
        public Term in(Function<Senders, Term> count) {
            return Term.and(conditions.stream().map(each -> each.in(count)).toList());
        }

        @Override
        public Stream<Senders> counted() {
            return conditions.stream().flatMap(Condition::counted);
        }
    }
}
