package dev.rollcall.cli;

import dev.rollcall.core.program.Frames;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.lab.plugin.RunawayException;
import dev.rollcall.lab.run.TrialFailure;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Puts what a run threw into a few lines that lead to its cause. */
final class Faults {
    private static final int MAX_MESSAGE_CHARS = 500;

    private Faults() {}

    static String describe(Throwable fault) {
        for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
            if (cause instanceof TrialFailure
                    || cause instanceof FaultyProtocolException
                    || cause instanceof RunawayException) {
                return String.valueOf(cause.getMessage());
            }
        }
        Throwable root = ExceptionUtils.getRootCause(fault);
        List<StackTraceElement> all = Frames.of(root);
        List<StackTraceElement> ofPlugins =
                all.stream().filter(Frames::isOfPlugin).toList();
        return StringUtils.abbreviate(root.toString(), MAX_MESSAGE_CHARS)
                + Frames.inLines(ofPlugins.isEmpty() ? all : ofPlugins);
    }
}
