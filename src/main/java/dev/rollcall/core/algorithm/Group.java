package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.List;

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

    /** The inputs of the task that follows one with these outputs. */
    public static List<Group> carryOver(List<Group> outputs) {
        List<Group> inputs = new ArrayList<>(outputs.size());
        for (Group output : outputs) {
            starting(output.members, output.message.value()).joinTo(inputs);
        }
        return inputs;
    }

    /** Adds these processors to {@code groups}: to the one in the same state, if there is one. */
    public void joinTo(List<Group> groups) {
        for (int index = 0; index < groups.size(); index++) {
            Group other = groups.get(index);
            if (other.input == input && other.message.equals(message)) {
                groups.set(index, new Group(other.members.union(members), input, message));
                return;
            }
        }
        groups.add(this);
    }
}
