package dev.rollcall.lab.plugin;

import dev.rollcall.core.program.Frames;
import java.util.List;

/** A call of a plug-in's code did not return, or was filling the heap. The message has the lines of the plug-in that it was in. */
public final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The deed ends the sentence "A call of the plug-in's code ...". */
    RunawayException(String deed, List<StackTraceElement> frames) {
        super("A call of the plug-in's code " + deed + ". It was" + Frames.inLines(frames));
    }
}
