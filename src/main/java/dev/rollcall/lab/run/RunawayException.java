package dev.rollcall.lab.run;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** A call of a plug-in's code did not return. The message has the lines of the plug-in that it was in. */
public final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LINES = 5;

    RunawayException(Duration waited, List<StackTraceElement> frames) {
        super("A call of the plug-in's code has not returned after " + waited.toSeconds()
                + " seconds, so it is taken for an endless loop. It was"
                + frames.stream().limit(MOST_LINES).map(RunawayException::line).collect(Collectors.joining()));
    }

    private static String line(StackTraceElement frame) {
        return "\n  at "
                + new StackTraceElement(
                        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
    }
}
