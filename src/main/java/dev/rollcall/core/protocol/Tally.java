package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Phrases;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** How many processors came to each conclusion, for the sentences of a trace. */
public final class Tally {
    private final SortedMap<Message, Integer> counts = new TreeMap<>();

    /** From each conclusion, as if those who came to it had sent it. */
    public Tally(Heard conclusions) {
        for (int index = 0; index < conclusions.size(); index++) {
            counts.put(conclusions.message(index), conclusions.senders(index).size());
        }
    }

    /** The conclusion of all processors, if they have the same. */
    public Optional<Message> unanimous() {
        return counts.size() == 1 ? Optional.of(counts.firstKey()) : Optional.empty();
    }

    /** Such as "0 for 1 processor, 1 for 2 processors". */
    @Override
    public String toString() {
        return Phrases.list(counts.entrySet().stream()
                .map(entry -> entry.getKey() + " for " + Phrases.count(entry.getValue(), "processor"))
                .toList());
    }
}
