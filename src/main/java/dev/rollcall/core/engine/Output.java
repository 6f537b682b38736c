package dev.rollcall.core.engine;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Processors that ended alike.
 *
 * @param value null where the output is what was delivered, or a message of the protocol's own
 * @param grade commit or adopt, for a protocol that grades its outputs
 * @param delivered for a protocol that outputs what it delivers
 * @param own for a protocol that outputs messages of its own
 */
public record Output(
        ProcessorSet processors,
        int round,
        @Nullable Integer value,
        Message.@Nullable Kind grade,
        @Nullable Heard delivered,
        Message.@Nullable Own own) {

    static Output of(ProcessorSet processors, int round, Message message) {
        if (message instanceof Message.Own own) {
            return new Output(processors, round, null, null, null, own);
        }
        Message.Kind grade = message.kind() == Message.Kind.VALUE ? null : message.kind();
        return new Output(processors, round, message.value(), grade, null, null);
    }

    /** What was delivered for {@code sender}, or null. Only without the simulation can it be several, as "0|1". */
    public @Nullable String deliveredFor(int sender) {
        if (delivered == null || !delivered.heardOf().contains(sender)) {
            return null;
        }
        return delivered.messagesFrom(sender).stream().map(Message::toString).collect(Collectors.joining("|"));
    }
}
