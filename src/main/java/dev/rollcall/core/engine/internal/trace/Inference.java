package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;

/** What a trace shows of a reaction: the rule that fired, why, and the message that it gave. */
public record Inference(String rule, String reason, Message message) {
    public static <S extends State> Inference of(Round<S> round, Reaction<S> reaction) {
        return new Inference(
                reaction.rule(), reaction.reason(), round.wording().conclusion().apply(reaction.state()));
    }
}
