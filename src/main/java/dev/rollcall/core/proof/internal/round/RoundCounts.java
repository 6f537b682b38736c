package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The unknowns of a round that all receivers share, and what the model asks of them. No condition has a constant, so
 * any multiple of a solution is one too, and that is why no n appears.
 *
 * @param prefix sets these unknowns apart from those of other rounds in the same query
 */
public record RoundCounts(RoundAlphabet alphabet, Share below, String prefix) {
    /** How many well-behaved processors broadcast this. */
    public Term wellBehaved(Message message) {
        return Term.count(prefix + "w" + alphabet.label(alphabet.only(message)));
    }

    public Term impersonated() {
        return Term.count(prefix + "f");
    }

    public Term offline() {
        return Term.count(prefix + "offline");
    }

    /** In a simulated round, how many of the impersonated back this message, or with 0 none. */
    public Term backers(long message) {
        return Term.count(prefix + "backers" + alphabet.label(message));
    }

    public Term online() {
        return ofEach(this::wellBehaved).plus(impersonated());
    }

    /** Someone is well-behaved, the impersonated stay under their share, and a winner is among the senders. */
    public Term constraints(Leadership leadership) {
        List<Term> all = new ArrayList<>();
        all.add(ofEach(this::wellBehaved).isPositive());
        all.add(Terms.ZERO.isAtMost(offline()));
        all.add(online().times(below.numerator()).exceeds(impersonated().times(below.denominator())));
        if (alphabet.simulated()) {
            all.add(ofEach(message -> backers(alphabet.only(message)))
                    .plus(backers(0))
                    .isEqualTo(impersonated()));
        }
        Message winner = leadership.winner();
        if (winner != null) {
            all.add(wellBehaved(winner).isPositive());
        }
        return Term.and(all);
    }

    private Term ofEach(Function<Message, Term> count) {
        return Term.sum(alphabet.sayable().stream().map(count).toList());
    }
}
