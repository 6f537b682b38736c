package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Lens;
import dev.rollcall.core.moves.round.Alphabet;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an answer says about one receiver's counts. */
sealed interface Condition {
    /** As a term, given the number of any senders. */
    Term in(Function<Senders, Term> count);

    /** Those whom it counts. */
    default Stream<Senders> counted() {
        Stream.Builder<Senders> counted = Stream.builder();
        in(senders -> {
            counted.add(senders);
            return Terms.ZERO;
        });
        return counted.build();
    }

    /**
     * What a rule can count: those from whom a view of its inbox has one of some messages.
     *
     * @param view the lenses through which it looks, in order; none for the inbox itself
     * @param messages as bits of an {@link Alphabet}
     */
    record Senders(List<Lens> view, long messages) {
        /** Whether the sender of this link is one of them. */
        boolean include(long link, RoundTable table) {
            return (table.seen(view, link) & messages) != 0;
        }
    }

    /** Some senders, times a weight, are more than some others, times theirs. */
    record Outweighs(int weight, Senders senders, int otherWeight, Senders others) implements Condition {
        @Override
        public Term in(Function<Senders, Term> count) {
            return count.apply(senders)
                    .times(weight)
                    .exceeds(count.apply(others).times(otherWeight));
        }
    }

    /** The opposite of a condition. */
    record Not(Condition condition) implements Condition {
        @Override
        public Term in(Function<Senders, Term> count) {
            return condition.in(count).not();
        }
    }

    /** All of some conditions. */
    record All(List<Condition> conditions) implements Condition {
        @Override
        public Term in(Function<Senders, Term> count) {
            return Term.and(conditions.stream().map(each -> each.in(count)).toList());
        }
    }
}
