package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.function.IntFunction;

/** A protocol for tests, which runs one part and outputs its value. */
record Sketch<S extends State>(IntFunction<S> first, Part<S> part) implements Protocol<S> {
    record Bit(int value) implements State {}

    /** Broadcasts its value once. */
    static <S extends State> Sketch<S> of(IntFunction<S> first, Round.Rule<S> rule) {
        return new Sketch<>(
                first,
                Round.<S>plain("vote", self -> Message.value(self.value())).reacting(rule));
    }

    static <S extends State> Reaction<S> to(S state) {
        return new Reaction<>("rule", "it is a test", state);
    }

    @Override
    public String name() {
        return "sketch";
    }

    @Override
    public String description() {
        return "A test.";
    }

    @Override
    public String source() {
        return "A test";
    }

    @Override
    public S start(int input) {
        return first.apply(input);
    }

    @Override
    public Program<S> program() {
        return Program.once(part, Part.output(self -> Message.value(self.value())));
    }
}
