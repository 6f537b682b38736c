package dev.rollcall.lab.statistics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Stream;

/** A verdict, and the sentence that tells it to a reader. */
record Judgement(BoundVerdict verdict, String sentence) {
    private static final double LARGEST_PLAIN = 1e15;

    /** Each {@code %s} of the template takes one of the figures, with two decimals at most. */
    static Judgement of(BoundVerdict verdict, String template, Number... figures) {
        Object[] texts =
                Stream.of(figures).map(figure -> text(figure.doubleValue())).toArray();
        return new Judgement(verdict, String.format(Locale.ROOT, template, texts));
    }

    static String text(double figure) {
        if (figure >= LARGEST_PLAIN) {
            return String.format(Locale.ROOT, "%.2e", figure);
        }
        return BigDecimal.valueOf(figure)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
