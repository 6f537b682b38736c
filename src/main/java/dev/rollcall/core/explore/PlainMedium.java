package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import java.util.Collections;
import java.util.List;

/** An IIAB round of unsigned messages. Any set of them can go on any link, so nothing binds the receivers together. */
record PlainMedium(boolean anonymous, Budget budget) implements Medium {
    private static final int BYTES_PER_SUBSET = 100;

    @Override
    public List<Move> moves(Attendance sets, Heard broadcasts, List<Message> alphabet) {
        int senders = sets.impersonated().size();
        if (senders == 0) {
            return List.of(new DirectMove(sets, broadcasts, List.of(), anonymous, budget));
        }
        budget.spend(1L << alphabet.size());
        budget.requireRoom((long) BYTES_PER_SUBSET << alphabet.size());
        List<List<Message>> anything = Choices.subsets(alphabet, alphabet.size());
        return List.of(new DirectMove(sets, broadcasts, Collections.nCopies(senders, anything), anonymous, budget));
    }
}
