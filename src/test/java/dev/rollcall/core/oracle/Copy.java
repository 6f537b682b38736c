package dev.rollcall.core.oracle;

import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.State;

/** A protocol's rules in a class that no attack knows, as a plug-in's would be. */
public record Copy<S extends State>(Protocol<S> original) implements Protocol<S> {
    @Override
    public String name() {
        return original.name();
    }

    @Override
    public String description() {
        return original.description();
    }

    @Override
    public String source() {
        return original.source();
    }

    @Override
    public Share resilience() {
        return original.resilience();
    }

    @Override
    public int largestInput() {
        return original.largestInput();
    }

    @Override
    public S start(int input) {
        return original.start(input);
    }

    @Override
    public Program<S> program() {
        return original.program();
    }

    @Override
    public Bound bound(Conditions conditions) {
        return original.bound(conditions);
    }
}
