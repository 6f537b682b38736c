package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One step of a period, with its subroutines written out. */
public sealed interface Instruction<S extends State> {
    /** A subroutine starts. */
    record Begin<S extends State>(Subroutine<S> subroutine) implements Instruction<S> {}

    /** The innermost subroutine ends, and its promises fall due. */
    record End<S extends State>(Subroutine<S> subroutine) implements Instruction<S> {}

    /** A round runs. */
    record Exchange<S extends State>(Round<S> round) implements Instruction<S> {}

    /** Each processor changes its state. */
    record Change<S extends State>(UnaryOperator<S> next) implements Instruction<S> {}

    /** Each processor outputs. */
    record Emit<S extends State>(Function<S, Message> message) implements Instruction<S> {}

    /** Some processors decide. */
    record Decide<S extends State>(Part.Decision<S> decision) implements Instruction<S> {}
}
