package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;

/** A message in a file of its own, which its protocol names only inside a method. */
record Outsider(int side) implements Message.Own {
    @Override
    public String toString() {
        return "outsider(" + side + ")";
    }
}
