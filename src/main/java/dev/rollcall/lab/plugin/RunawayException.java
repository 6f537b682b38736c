package dev.rollcall.lab.plugin;

import dev.rollcall.core.program.Frames;
import java.time.Duration;
import java.util.List;

/** A call of a plug-in's code did not return, or was filling the heap. The message has the lines of the plug-in that it was in. */
public final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean filledTheHeap;

    private RunawayException(String deed, boolean filledTheHeap, List<StackTraceElement> stack) {
        super("A call of the plug-in's code " + deed + ". It was"
                + Frames.inLines(stack.stream().filter(Frames::isOfPlugin).toList()));
        this.filledTheHeap = filledTheHeap;
    }

    static RunawayException endless(Duration patience, List<StackTraceElement> stack) {
        return new RunawayException(
                "has not returned after " + patience.toSeconds() + " seconds, so it is taken for an endless loop",
                false,
                stack);
    }

    static RunawayException fillingTheHeap(List<StackTraceElement> stack) {
        return new RunawayException(
                "was about to use up the memory. If it needs that much, give Java a larger heap (-Xmx)", true, stack);
    }

    /** If so, other work in the process may have taken most of it. */
    public boolean filledTheHeap() {
        return filledTheHeap;
    }
}
