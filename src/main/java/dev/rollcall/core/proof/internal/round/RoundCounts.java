package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * The unknowns of a round that all receivers share, and what the model asks of them. No condition has a constant, so
 * any multiple of a solution is one too, and that is why no n appears.
 *
 * @param prefix sets these unknowns apart from those of other rounds in the same query
 */
public record RoundCounts(RoundTable table, Share below, String prefix) {
    /** The unknowns of another round like this one. */
    public RoundCounts named(String otherPrefix) {
        return new RoundCounts(table, below, otherPrefix);
    }

    /** The messages that can be sent. */
    public List<Message> sayable() {
        return table.alphabet().sendable();
    }

    /** How many well-behaved processors broadcast this. */
    public Term wellBehaved(Message message) {
        return Term.count(prefix + "w" + table.label(List.of(message)));
    }

    public Term impersonated() {
        return Term.count(prefix + "f");
    }

    public Term offline() {
        return Term.count(prefix + "offline");
    }

    /** How many of the impersonated take this stance. */
    public Term taking(RoundTable.Row row) {
        return Term.count(prefix + "f{" + row.stance() + "}");
    }

    public Term online() {
        return allWellBehaved().plus(impersonated());
    }

    /** Someone is well-behaved, the impersonated stay under their share, and a winner is among the senders. */
    public Term constraints(Leadership leadership) {
        List<Term> all = new ArrayList<>();
        all.add(allWellBehaved().isPositive());
        all.add(Terms.ZERO.isAtMost(offline()));
        all.add(online().times(below.numerator()).exceeds(impersonated().times(below.denominator())));
        if (!table.rows().isEmpty()) {
            all.add(Term.sum(table.rows().stream().map(this::taking).toList()).isEqualTo(impersonated()));
        }
        Message winner = leadership.winner();
        if (winner != null) {
            all.add(wellBehaved(winner).isPositive());
        }
        return Term.and(all);
    }

    private Term allWellBehaved() {
        return Term.sum(sayable().stream().map(this::wellBehaved).toList());
    }
}
