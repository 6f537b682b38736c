package dev.rollcall.core.search;

import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.State;
import java.util.function.IntFunction;

/** A protocol as a plug-in would bring it: not one of the catalog, so it is audited and probed. */
public record PlugIn<S extends State>(IntFunction<S> starts, Program<S> program, int largestInput)
        implements Protocol<S> {
    public PlugIn(IntFunction<S> starts, Program<S> program) {
        this(starts, program, Integer.MAX_VALUE);
    }

    @Override
    public String name() {
        return "plug-in";
    }

    @Override
    public String description() {
        return "A protocol for a test.";
    }

    @Override
    public String source() {
        return "The tests";
    }

    @Override
    public S start(int input) {
        return starts.apply(input);
    }
}
