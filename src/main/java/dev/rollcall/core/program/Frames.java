package dev.rollcall.core.program;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Chooses and writes the few lines of a stack that lead an author to a fault. */
public final class Frames {
    /** What the class loader of every plug-in is called. */
    public static final String PLUG_IN_LOADER = "plug-in";

    private static final int MOST_LINES = 4;

    private Frames() {}

    public static boolean isOfPlugin(StackTraceElement frame) {
        return PLUG_IN_LOADER.equals(frame.getClassLoaderName())
                && !frame.getClassName().contains("$$Lambda");
    }

    /**
     * The frames in which this was thrown, innermost first, or for an overflow of the stack the calls that repeat.
     *
     * <p>Where a stack runs out is chance: in any call of the cycle, or in a helper beside it. So an overflow is read far
     * from that place and sorted, and one mistake always gets the same words.
     */
    public static List<StackTraceElement> of(Throwable thrown) {
        Throwable cause = thrown.getCause();
        Throwable origin = thrown instanceof ExceptionInInitializerError && cause != null ? cause : thrown;
        List<StackTraceElement> stack = List.of(origin.getStackTrace());
        if (origin instanceof StackOverflowError) {
            return stack.stream()
                    .skip(stack.size() / 2)
                    .sorted(Comparator.comparing(StackTraceElement::getClassName)
                            .thenComparingInt(StackTraceElement::getLineNumber)
                            .thenComparing(StackTraceElement::getMethodName))
                    .toList();
        }
        return stack;
    }

    /** The first few that differ, each after a line break. */
    public static String inLines(List<StackTraceElement> frames) {
        return frames.stream().map(Frames::line).distinct().limit(MOST_LINES).collect(Collectors.joining());
    }

    private static String line(StackTraceElement frame) {
        String place = frame.getFileName() == null || frame.getLineNumber() < 0
                ? "no line numbers"
                : frame.getFileName() + ":" + frame.getLineNumber();
        return "\n  at " + frame.getClassName() + "." + frame.getMethodName() + "(" + place + ")";
    }
}
