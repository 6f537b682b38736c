package dev.rollcall.cli.work;

import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.lab.run.RunawayException;
import dev.rollcall.lab.run.TrialFailure;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Puts what a run threw into a few lines that lead to its cause. */
public final class Faults {
    private static final int MAX_FRAMES = 4;
    private static final int MAX_MESSAGE_CHARS = 500;

    private Faults() {}

    public static String describe(Throwable fault) {
        for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
            if (cause instanceof TrialFailure
                    || cause instanceof FaultyProtocolException
                    || cause instanceof RunawayException) {
                return String.valueOf(cause.getMessage());
            }
        }
        Throwable root = ExceptionUtils.getRootCause(fault);
        List<StackTraceElement> all = Arrays.asList(root.getStackTrace());
        List<StackTraceElement> ofPlugins = all.stream()
                .filter(frame -> "plug-in".equals(frame.getClassLoaderName()))
                .toList();
        StringBuilder lines = new StringBuilder(StringUtils.abbreviate(root.toString(), MAX_MESSAGE_CHARS));
        (ofPlugins.isEmpty() ? all : ofPlugins)
                .stream()
                        .distinct()
                        .limit(MAX_FRAMES)
                        .forEach(frame ->
                                lines.append("\n  at ").append(StringUtils.substringAfterLast("/" + frame, "/")));
        return lines.toString();
    }
}
