package dev.rollcall.lab.run;

import java.util.List;
import java.util.stream.Collectors;

/** A call of a plug-in's code did not return, or was filling the heap. The message has the lines of the plug-in that it was in. */
public final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LINES = 5;

    /** The deed ends the sentence "A call of the plug-in's code ...". */
    RunawayException(String deed, List<StackTraceElement> frames) {
        super("A call of the plug-in's code " + deed + ". It was"
                + frames.stream().limit(MOST_LINES).map(RunawayException::line).collect(Collectors.joining()));
    }

    private static String line(StackTraceElement frame) {
        return "\n  at "
                + new StackTraceElement(
                        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
    }
}
