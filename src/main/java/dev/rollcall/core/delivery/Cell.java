package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;

/**
 * What one receiver has from one sender at the end of a round: an entry in a delivery's table.
 *
 * @param delivered the messages in its inbox, which may be {@code lambda}; none if it does not hear of the sender
 * @param likely its likely messages; none unless the round is graded
 */
public record Cell(List<Message> delivered, List<Message> likely) {
    public static final Cell NOTHING = new Cell(List.of(), List.of());
    public static final Cell LAMBDA = new Cell(List.of(Message.lambda()), List.of());

    /** What a receiver has if it has this cell from each of these senders, and {@code others} from the rest. */
    public Heard addedTo(Heard others, ProcessorSet senders) {
        Heard heard = with(others, senders, delivered);
        Heard othersLikely = others.likely();
        return othersLikely == null ? heard : heard.withLikely(with(othersLikely, senders, likely));
    }

    private static Heard with(Heard others, ProcessorSet senders, List<Message> messages) {
        Heard heard = others;
        for (int index = 0; index < messages.size(); index++) {
            heard = heard.with(senders, messages.get(index));
        }
        return heard;
    }

    /** What a view of the inbox has from this sender. */
    public Cell through(Lens lens) {
        return switch (lens) {
            case LIKELY -> new Cell(likely, List.of());
            case WITHOUT_EQUIVOCATORS -> delivered.size() > 1 ? NOTHING : this;
        };
    }
}
