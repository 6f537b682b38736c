package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The senders of a simulated or graded round, cut into parts that no claim tells apart. */
final class SubjectList {
    final List<Subjects> parts = new ArrayList<>(4);
    private ProcessorSet listed = ProcessorSet.EMPTY;

    /** For each message, who the well-behaved of a round of claims or relays say signed it. */
    static Map<Message, SubjectList> byMessage(Turn turn) {
        Map<Message, SubjectList> byMessage = new HashMap<>();
        turn.passOn(
                turn.wellBehaved(),
                (witnesses, about, message) -> byMessage
                        .computeIfAbsent(message, first -> new SubjectList())
                        .claim(witnesses, about, message));
        return byMessage;
    }

    /** Adds claims that reach everyone. */
    void claim(ProcessorSet claimers, ProcessorSet about, Message message) {
        int first = listed.intersects(about) ? 0 : parts.size();
        cut(about);
        for (int index = first; index < parts.size(); index++) {
            if (about.intersects(parts.get(index).senders)) {
                parts.get(index).claim(claimers, message);
            }
        }
    }

    /** Sees to it that {@code about} is a union of parts. */
    void cut(ProcessorSet about) {
        for (int index = listed.intersects(about) ? parts.size() - 1 : -1; index >= 0; index--) {
            ProcessorSet senders = parts.get(index).senders;
            if (senders.size() > 1 && senders.intersects(about) && !about.containsAll(senders)) {
                parts.add(parts.get(index).keep(about));
            }
        }
        if (!listed.containsAll(about)) {
            parts.add(new Subjects(about.minus(listed)));
            listed = listed.union(about);
        }
    }
}
