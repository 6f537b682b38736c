package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The numbers from one end as far as the other, by a step or a factor. They are computed in decimals, so that three
 * steps of 0.1 make 0.3.
 *
 * @param by the step, or the factor if the range {@code multiplies}
 */
record ValueRange(BigDecimal from, BigDecimal to, BigDecimal by, boolean multiplies) {
    static final String TOO_LONG =
            "has more than " + Sweep.MAX_ROWS + " values, and a batch has at most that many rows";

    private static final int MOST_DIGITS_OF_A_LONG = 18;
    private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    /** Null if it is at fault, or has more values than a batch has rows. */
    static @Nullable ValueRange read(Field field) {
        Fields fields = field.fields();
        Field first = fields.get("from").required();
        Field last = fields.get("to").required();
        BigDecimal from = first.exact();
        BigDecimal to = last.exact();
        Field step = fields.get("step");
        Field factor = fields.get("factor");
        fields.rejectUnknown();
        if (step.isPresent() && factor.isPresent()) {
            field.fault("takes step or factor, not both");
            return null;
        }
        Field pace = factor.isPresent() ? factor : step;
        BigDecimal by = pace.isPresent() ? pace.exact() : BigDecimal.ONE;
        if (from == null || to == null || by == null) {
            return null;
        }
        if (Stream.of(from, by).allMatch(number -> number.stripTrailingZeros().scale() <= 0)
                && refusesAny(first, last, pace)) {
            return null;
        }
        ValueRange range = new ValueRange(from, to, by, factor.isPresent());
        String objection = range.objection();
        if (objection != null) {
            pace.fault(objection);
        } else if (range.isTooLong()) {
            field.fault(TOO_LONG);
        } else {
            return range;
        }
        return null;
    }

    /** In a range of whole numbers, 20.000 may be meant as twenty thousand. */
    private static boolean refusesAny(Field... numbers) {
        List<Field> ambiguous = Stream.of(numbers)
                .filter(number -> POINT_OR_THOUSANDS
                        .matcher(String.valueOf(number.text()))
                        .matches())
                .toList();
        for (Field number : ambiguous) {
            String text = String.valueOf(number.text());
            number.fault(text + " could be "
                    + new BigDecimal(text).stripTrailingZeros().toPlainString() + " or " + text.replace(".", "")
                    + "; write one of them");
        }
        return !ambiguous.isEmpty();
    }

    private @Nullable String objection() {
        if (multiplies && (by.signum() <= 0 || direction() == 0)) {
            return "must be more than 0, and not 1";
        }
        if (multiplies && (from.signum() <= 0 || to.signum() <= 0)) {
            return "needs a range whose ends are more than 0";
        }
        if (direction() == 0) {
            return "must not be 0";
        }
        if (isPastTheEnd(from)) {
            String neutral = multiplies ? "1" : "0";
            return "must be " + (direction() > 0 ? "less" : "more") + " than " + neutral + " to lead from " + from
                    + " to " + to;
        }
        return null;
    }

    private boolean isTooLong() {
        BigDecimal firstTooMany = multiplies
                ? from.multiply(by.pow(Sweep.MAX_ROWS, MathContext.DECIMAL128))
                : from.add(by.multiply(BigDecimal.valueOf(Sweep.MAX_ROWS)));
        return !isPastTheEnd(firstTooMany);
    }

    private int direction() {
        return multiplies ? by.compareTo(BigDecimal.ONE) : by.signum();
    }

    private boolean isPastTheEnd(BigDecimal value) {
        return value.compareTo(to) == direction();
    }

    List<JsonNode> values() {
        return Stream.iterate(
                        from,
                        value -> !isPastTheEnd(value),
                        value -> multiplies ? value.multiply(by, MathContext.DECIMAL128) : value.add(by))
                // A factor too close to 1 is lost in the rounding, and would never reach the end.
                .limit(Sweep.MAX_ROWS + 1L)
                .map(ValueRange::node)
                .toList();
    }

    /** As a request has it. */
    ObjectNode toJson() {
        return SpecTrees.object()
                .set("from", node(from))
                .set("to", node(to))
                .set(multiplies ? "factor" : "step", node(by));
    }

    private static JsonNode node(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        if (bare.scale() > 0 || bare.precision() - bare.scale() > MOST_DIGITS_OF_A_LONG) {
            return JsonNodeFactory.instance.numberNode(bare);
        }
        long whole = bare.longValueExact();
        return whole == (int) whole
                ? JsonNodeFactory.instance.numberNode((int) whole)
                : JsonNodeFactory.instance.numberNode(whole);
    }
}
