package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.model.Message;

/** What a trace shows of a reaction: the rule that fired, why, and the message that it gave. */
public record Inference(String rule, String reason, Message message) {}
