package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An IIAB round of unsigned messages. Any set of them can go on any link, so nothing binds the receivers together. */
final class PlainMedium implements Medium {
    private static final int BYTES_PER_SUBSET = 100;

    private final boolean anonymous;
    private final Budget budget;
    private final Map<List<Message>, List<List<Message>>> subsets = new HashMap<>();

    PlainMedium(boolean anonymous, Budget budget) {
        this.anonymous = anonymous;
        this.budget = budget;
    }

    @Override
    public List<Move> moves(Attendance sets, Heard broadcasts, List<Message> alphabet) {
        List<List<Message>> anything = subsets.computeIfAbsent(alphabet, unseen -> {
            budget.spend(1L << alphabet.size());
            budget.keep((long) BYTES_PER_SUBSET << alphabet.size());
            return Choices.subsets(alphabet, alphabet.size());
        });
        List<List<List<Message>>> links =
                Collections.nCopies(sets.impersonated().size(), anything);
        return List.of(new DirectMove(sets, broadcasts, links, anonymous, budget));
    }
}
