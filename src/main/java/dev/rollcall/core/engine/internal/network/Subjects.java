package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import org.jspecify.annotations.Nullable;

/** Senders about whom the same claims reach a receiver from the well-behaved, and what those claims come to. */
final class Subjects {
    ProcessorSet senders;

    /** What one of the claims says that they signed; null if there is no claim. */
    @Nullable
    Message message;

    boolean unanimous = true;
    ProcessorSet claimers = ProcessorSet.EMPTY;

    Subjects(ProcessorSet senders) {
        this.senders = senders;
    }

    void claim(ProcessorSet moreClaimers, Message claimed) {
        unanimous &= message == null || message.equals(claimed);
        message = claimed;
        claimers = claimers.union(moreClaimers);
    }

    /** Takes out those that are not in {@code kept}, and gives them with the claims so far. */
    Subjects keep(ProcessorSet kept) {
        Subjects others = new Subjects(senders.minus(kept));
        others.message = message;
        others.unanimous = unanimous;
        others.claimers = claimers;
        senders = senders.intersect(kept);
        return others;
    }
}
