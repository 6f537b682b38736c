package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Phrases;
import java.util.Optional;

/** How many processors came to each conclusion, for the sentences of a trace. */
public final class Tally {
    private final Heard conclusions;

    /** From each conclusion, as if those who came to it had sent it. */
    public Tally(Heard conclusions) {
        this.conclusions = conclusions;
    }

    /** The conclusion of all processors, if they have the same. */
    public Optional<Message> unanimous() {
        return conclusions.size() == 1 ? Optional.of(conclusions.message(0)) : Optional.empty();
    }

    /** Such as "0 for 1 processor, 1 for 2 processors". */
    @Override
    public String toString() {
        return Phrases.list(
                conclusions.size(),
                index -> conclusions.message(index) + " for "
                        + Phrases.count(conclusions.senders(index).size(), "processor"));
    }
}
