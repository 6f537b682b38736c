package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.State;
import org.jspecify.annotations.Nullable;

/**
 * All that a search keeps of one processor.
 *
 * @param impersonated whether it is one of a fixed F
 * @param input its input, where outcomes are counted; else 0
 * @param output null until it has one; where outcomes are not counted, the same for all that have
 */
record Local<S extends State>(
        S state, boolean impersonated, int input, @Nullable Message output) {
    Local<S> in(S next) {
        return new Local<>(next, impersonated, input, output);
    }
}
