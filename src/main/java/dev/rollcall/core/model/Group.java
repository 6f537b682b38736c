package dev.rollcall.core.model;

/**
 * Processors in the same state, as adversaries and checkers see them.
 *
 * @param input the value with which they entered the running task, on which its rules fall back
 * @param message what they broadcast next or, when a task ends, its output
 */
public record Group(ProcessorSet members, int input, Message message) {
    /** Processors that start a task with {@code value}, and so broadcast it next. */
    public static Group starting(ProcessorSet members, int value) {
        return new Group(members, value, Message.value(value));
    }
}
