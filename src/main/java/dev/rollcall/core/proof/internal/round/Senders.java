package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Lens;
import java.util.List;

/**
 * What a rule can count: those from whom a view of its inbox has one of some messages.
 *
 * @param view the lenses through which it looks, in order; none for the inbox itself
 * @param messages as bits of a {@link RoundAlphabet}
 */
record Senders(List<Lens> view, long messages) {
    static final Senders NOBODY = new Senders(List.of(), 0);

    /** Whether the sender of this link is one of them. */
    boolean include(long link, RoundTable table) {
        return (table.seen(view, link) & messages) != 0;
    }
}
