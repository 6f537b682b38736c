package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.proof.internal.smt.Term;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** What an answer says about one receiver's counts. A set of messages is written as bits of a {@link RoundAlphabet}. */
sealed interface Condition {
    /** As a term, given the number of senders of each set of messages. */
    Term in(LongFunction<Term> senders);

    /** The sets whose senders it counts. */
    LongStream counted();

    default Condition negated() {
        return new Not(this);
    }

    /** The senders of one set, times a weight, are more than those of another, times its weight. */
    record Outweighs(int weight, long messages, int otherWeight, long others) implements Condition {
        @Override
        public Term in(LongFunction<Term> senders) {
            return senders.apply(messages)
                    .times(weight)
                    .exceeds(senders.apply(others).times(otherWeight));
        }

        @Override
        public LongStream counted() {
            return LongStream.of(messages, others);
        }
    }

    /** The opposite of a condition. */
    record Not(Condition condition) implements Condition {
        @Override
        public Term in(LongFunction<Term> senders) {
            return condition.in(senders).not();
        }

        @Override
        public LongStream counted() {
            return condition.counted();
        }
    }

    /** All of some conditions. */
    record All(List<Condition> conditions) implements Condition {
        @Override
        public Term in(LongFunction<Term> senders) {
            return Term.and(conditions.stream().map(each -> each.in(senders)).toList());
        }

        @Override
        public LongStream counted() {
            return conditions.stream().flatMapToLong(Condition::counted);
        }
    }
}
