package dev.rollcall.core.program;

import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.SameTextException;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Protocol;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts a fault of a protocol into a few lines that lead its author to it. */
final class Blame {
    private static final int MOST_CHARS = 300;

    private final Protocol<?> protocol;

    Blame(Protocol<?> protocol) {
        this.protocol = protocol;
    }

    FaultyProtocolException refusal(String what) {
        return new FaultyProtocolException(protocol.name() + ": " + what, null);
    }

    /** {@code what} is said of the function, as in "is not pure". */
    FaultyProtocolException refusal(Call<?> call, String what) {
        return refusal(call.subject() + " " + what + "\n  " + call.circumstances());
    }

    /** Whether this says nothing of the code in which it happened to be thrown, or has been put into words already. */
    static boolean passes(Throwable thrown) {
        return thrown instanceof OutOfMemoryError
                || thrown instanceof CancellationException
                || thrown instanceof ModelViolationException
                || thrown instanceof FaultyProtocolException;
    }

    FaultyProtocolException failure(Call<?> call, Throwable thrown) {
        String host = protocol.getClass().getNestHost().getName();
        List<StackTraceElement> frames = frames(
                thrown,
                frame -> frame.getModuleName() == null
                        && (!frame.getClassName().startsWith("dev.rollcall.")
                                || frame.getClassName().startsWith(host)));
        return failure(call.subject(), thrown, call.circumstances(), frames);
    }

    /** For what was thrown outside any guarded call, as by a toString or an adversary. Null if no plug-in is at fault. */
    @Nullable
    FaultyProtocolException failure(int round, Throwable thrown) {
        if (thrown instanceof SameTextException) {
            return refusal(thrown.getMessage() + "\n  in round " + round);
        }
        List<StackTraceElement> frames = frames(thrown, Frames::isOfPlugin);
        return frames.isEmpty()
                ? null
                : failure("a plug-in's code", thrown, round == 0 ? "before round 1" : "in round " + round, frames);
    }

    private FaultyProtocolException failure(
            String subject, Throwable thrown, String circumstances, List<StackTraceElement> frames) {
        return new FaultyProtocolException(
                protocol.name() + ": " + subject + " " + inWords(thrown) + "\n  " + circumstances
                        + Frames.inLines(frames),
                thrown);
    }

    private static String inWords(Throwable thrown) {
        if (thrown instanceof NoClassDefFoundError && thrown.getCause() instanceof ClassNotFoundException missing) {
            return "needs the class " + missing.getMessage()
                    + ", which is missing. A plug-in's jar must hold every library that it uses";
        }
        if (thrown instanceof StackOverflowError) {
            return "threw " + thrown + ", so it may be calling itself without end";
        }
        Throwable cause = thrown.getCause();
        return "threw " + text(thrown) + (cause == null ? "" : ", caused by " + text(cause));
    }

    /** The author's frames, down to where Rollcall called them. */
    private static List<StackTraceElement> frames(Throwable thrown, Predicate<StackTraceElement> isAuthors) {
        return Frames.of(thrown).stream()
                .takeWhile(frame -> !frame.getClassName().equals(Guard.class.getName()))
                .filter(isAuthors)
                .toList();
    }

    /** One line, although the author's toString may be long or fail. */
    static String text(@Nullable Object value) {
        String text;
        try {
            text = String.valueOf(value).replaceAll("\\s+", " ");
        } catch (RuntimeException | LinkageError | StackOverflowError broken) {
            text = "(its toString threw " + broken.getClass().getName() + ")";
        }
        return text.length() > MOST_CHARS ? text.substring(0, MOST_CHARS) + "..." : text;
    }
}
