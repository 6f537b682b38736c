package dev.rollcall.core.protocol;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The parts of a protocol in order, period by period. A trial ends once every processor has an output.
 *
 * @param leadIn the parts that run once, before the first period
 * @param period the parts of a period, counted from 1
 */
public record Program<S extends State>(Repetition repetition, List<Part<S>> leadIn, IntFunction<List<Part<S>>> period) {
    /** What follows the first period. */
    public enum Repetition {
        /** The program ends. */
        NOTHING,
        /** The same parts run again. */
        THE_SAME,
        /** Parts that may differ run next. */
        ANOTHER
    }

    /** These parts, and then the end. One of them has to output or decide. */
    @SafeVarargs
    public static <S extends State> Program<S> once(Part<S>... parts) {
        List<Part<S>> all = List.of(parts);
        return new Program<>(Repetition.NOTHING, List.of(), period -> all);
    }

    /** The same parts again and again. If the states are finitely many, a check covers all rounds. */
    @SafeVarargs
    public static <S extends State> Program<S> repeating(Part<S>... parts) {
        List<Part<S>> all = List.of(parts);
        return new Program<>(Repetition.THE_SAME, List.of(), period -> all);
    }

    /** Periods that differ, though only in the length of their chains. There is no check of such a program. */
    public static <S extends State> Program<S> growing(IntFunction<List<Part<S>>> period) {
        return new Program<>(Repetition.ANOTHER, List.of(), period);
    }

    /** The parts of this program, which runs {@link #once}, as a lead-in, and then these again and again. */
    @SafeVarargs
    public final Program<S> thenRepeating(Part<S>... parts) {
        if (repetition != Repetition.NOTHING) {
            throw new IllegalStateException("nothing can follow a program that never ends. Start with Program.once");
        }
        List<Part<S>> all = List.of(parts);
        return new Program<>(Repetition.THE_SAME, period.apply(1), number -> all);
    }
}
