package dev.rollcall.benchmark;

import dev.rollcall.support.Database;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Takes and prints the figures of the benchmarks over HTTP. */
final class Figures {
    private Figures() {}

    static double milliseconds(Runnable action) {
        long start = System.nanoTime();
        action.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double[] times(int count, Runnable action) {
        return IntStream.range(0, count).mapToDouble(i -> milliseconds(action)).toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void print(Database database, String what, String format, Object... figures) {
        System.out.printf("%-11s %-45s %s%n", database, what, String.format(Locale.ROOT, format, figures));
    }
}
