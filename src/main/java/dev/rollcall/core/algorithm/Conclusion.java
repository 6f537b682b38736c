package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Message;

/**
 * What a processor makes of a round: the rule that fired, and its next message or its output.
 *
 * @deprecated rules give a {@link dev.rollcall.core.protocol.Reaction}
 */
@Deprecated
public record Conclusion(Rule rule, Message message) {}
