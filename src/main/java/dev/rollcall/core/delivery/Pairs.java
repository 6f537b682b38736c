package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;

/** A set of pairs (origin, value), the paper's e_p. It is kept as if each origin had sent its values. */
public record Pairs(Heard byValue) {
    public static final Pairs NONE = new Pairs(Heard.NOTHING);

    /** This, and {@code value} paired with each of {@code origins}. */
    public Pairs with(ProcessorSet origins, int value) {
        return originsOf(value).containsAll(origins) ? this : new Pairs(byValue.with(origins, Message.value(value)));
    }

    /** How many different values there are. They are indexed in ascending order. */
    public int size() {
        return byValue.size();
    }

    public int value(int index) {
        return byValue.message(index).value();
    }

    public ProcessorSet origins(int index) {
        return byValue.senders(index);
    }

    public ProcessorSet origins() {
        return byValue.heardOf();
    }

    public ProcessorSet originsOf(int value) {
        return byValue.sendersOf(Message.value(value));
    }

    /** The set e_p after a round whose chains carried the pairs {@code received}. */
    public Pairs extract(Pairs received, Extraction extraction) {
        Heard.Builder held = new Heard.Builder(byValue);
        ProcessorSet taken = origins();
        // Values come in ascending order, so within one round the smallest is first.
        for (int index = 0; index < received.size(); index++) {
            ProcessorSet kept = received.origins(index);
            if (extraction == Extraction.FIRST_VALUE) {
                kept = kept.minus(taken);
                taken = taken.union(kept);
            }
            held.add(kept, received.byValue.message(index));
        }
        return new Pairs(held.build());
    }
}
