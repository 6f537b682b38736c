package dev.rollcall.core.engine;

import dev.rollcall.core.algorithm.NoEquivocation.Claims;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;

/** Senders about whom the same claims were made. */
record Subjects(ProcessorSet senders, Claims claims) {
    /** Adds claims to what is {@code known}, splitting the subjects that they are only partly about. */
    static void addClaims(List<Subjects> known, ProcessorSet claimers, ProcessorSet about, Message message) {
        ProcessorSet unplaced = about;
        for (int index = known.size() - 1; index >= 0 && !unplaced.isEmpty(); index--) {
            Subjects subjects = known.get(index);
            if (subjects.senders.intersects(unplaced)) {
                known.set(
                        index,
                        new Subjects(subjects.senders.intersect(unplaced), subjects.claims.and(claimers, message)));
                if (!unplaced.containsAll(subjects.senders)) {
                    known.add(new Subjects(subjects.senders.minus(unplaced), subjects.claims));
                }
                unplaced = unplaced.minus(subjects.senders);
            }
        }
        if (!unplaced.isEmpty()) {
            known.add(new Subjects(unplaced, Claims.of(claimers, message)));
        }
    }
}
