package dev.rollcall.core.explore;

import dev.rollcall.core.model.Message;

/** The state of one processor between rounds: its input, and its next message or its output. */
record Local(int input, Message message) implements Comparable<Local> {
    @Override
    public int compareTo(Local other) {
        return input != other.input ? Integer.compare(input, other.input) : message.compareTo(other.message);
    }
}
