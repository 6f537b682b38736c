package dev.rollcall.core.model;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of a processor set: {@code 1-3,7}. */
final class Ranges {
    private static final Pattern RANGE = Pattern.compile("\\s*+([0-9]{1,9})\\s*+(?:-\\s*+([0-9]{1,9})\\s*+)?");

    /** Ranges may overlap, but reading them takes time in proportion to their lengths. */
    private static final int MOST_NAMED = 16 * ProcessorSet.MAX_PROCESSOR;

    private Ranges() {}

    static ProcessorSet parse(String text) {
        if (text.isBlank()) {
            return ProcessorSet.EMPTY;
        }
        BitSet bits = new BitSet();
        int named = 0;
        Matcher range = RANGE.matcher(text);
        for (int start = 0, end; start <= text.length(); start = end + 1) {
            int comma = text.indexOf(',', start);
            end = comma < 0 ? text.length() : comma;
            if (!range.region(start, end).matches()) {
                throw new IllegalArgumentException(
                        "expected a processor or a range such as 1-3 at character " + (start + 1));
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                throw new IllegalArgumentException("the range " + first + "-" + last + " runs backwards");
            }
            if (first < 1 || last > ProcessorSet.MAX_PROCESSOR) {
                throw new IllegalArgumentException("processors are numbered 1 to " + ProcessorSet.MAX_PROCESSOR
                        + ", not " + (first < 1 ? first : last));
            }
            named += last - first + 1;
            if (named > MOST_NAMED) {
                throw new IllegalArgumentException(
                        "the ranges overlap so much that they name over " + MOST_NAMED + " processors");
            }
            bits.set(first - 1, last);
        }
        return ProcessorSet.ofWords(bits.toLongArray());
    }

    /** Stops at the first range that takes the text past {@code maxChars}. */
    static String write(ProcessorSet set, int maxChars) {
        StringBuilder text = new StringBuilder();
        for (int first = set.first(), last; first != 0 && text.length() <= maxChars; first = set.after(last)) {
            last = set.endOfRun(first);
            text.append(text.length() == 0 ? "" : ",").append(first);
            if (last > first) {
                text.append('-').append(last);
            }
        }
        return text.toString();
    }
}
