package dev.rollcall.lab.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as people write them, exactly, and refuses those that can be read in two ways. */
final class Numbers {
    static final int MAX_CHARS = 100;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}(_\\d{3})+");
    private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.000");
    private static final Pattern COMMAS_IN_ONE =
            Pattern.compile("[+-]?(\\d+,\\d+|\\d{1,3}(,\\d{2,3})*,\\d{3}(\\.\\d+)?)");
    private static final Pattern PADDED_PART = Pattern.compile("[,\\s]0\\d");
    private static final Pattern SPAN =
            Pattern.compile("(\\d+(?:\\.\\d+)?) *(?:\\.\\.\\.?|-|:|to) *(\\d+(?:\\.\\d+)?)");

    private Numbers() {}

    /** The number that {@code text} spells; an {@link IllegalArgumentException} says why there is none. */
    static BigDecimal decimal(String text) {
        if (text.length() <= MAX_CHARS) {
            if (DECIMAL.matcher(text).matches()) {
                return new BigDecimal(text);
            }
            if (GROUPED.matcher(text).matches()) {
                return new BigDecimal(text.replace("_", ""));
            }
        }
        throw new IllegalArgumentException("must be a number, not " + TypedText.quote(text) + hint(text));
    }

    private static String hint(String text) {
        if (text.length() > MAX_CHARS) {
            return "";
        }
        if (text.endsWith("%")) {
            return "; write 50% as 0.5";
        }
        Matcher span = SPAN.matcher(text);
        if (span.matches()) {
            return "; a range in a batch's vary is written {from: " + span.group(1) + ", to: " + span.group(2) + "}";
        }
        String number = COMMAS_IN_ONE.matcher(text).matches() ? "; write it without commas, as in 1000 or 0.5" : "";
        return PADDED_PART.matcher(text).find()
                ? number
                : number + TypedText.listHint(text, "[,;\\s]+", DECIMAL.asMatchPredicate());
    }

    /** A {@link #decimal}, or the quotient of two, to more digits than a double holds. */
    static BigDecimal decimalOrRatio(String text) {
        String[] parts = text.split("/", 3);
        if (text.length() > MAX_CHARS
                || parts.length != 2
                || !Stream.of(parts).map(String::strip).allMatch(DECIMAL.asMatchPredicate())) {
            return decimal(text);
        }
        BigDecimal denominator = decimal(parts[1].strip());
        if (denominator.signum() == 0) {
            throw new IllegalArgumentException(TypedText.quote(text) + " divides by zero");
        }
        return decimal(parts[0].strip()).divide(denominator, MathContext.DECIMAL128);
    }

    /** The whole number that {@code text} spells, such as {@code 1e6} or {@code 7.0}. */
    static long whole(String text, long min, long max) {
        BigDecimal number = decimal(text);
        if (POINT_OR_THOUSANDS.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    text + " could be " + number.intValue() + " or " + text.replace(".", "") + "; write one of them");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("must be a whole number, not " + text);
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            // The bounds of a Java type are no rule of the field, whose own range is checked later.
            boolean typeBounds = min == Integer.MIN_VALUE || min == Long.MIN_VALUE;
            throw new IllegalArgumentException(
                    typeBounds ? text + " is out of range" : "must be from " + min + " to " + max + ", not " + text);
        }
        return number.longValueExact();
    }
}
