package dev.rollcall.lab.statistics;

import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.protocol.Bound;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Says how a bound on the mean follows from its law: why it is 20. */
final class Arithmetic {
    private static final int LARGEST_DENOMINATOR = 1_000;
    private static final MathContext SHOWN_DIGITS = new MathContext(7);

    private Arithmetic() {}

    /** Such as "A period is 10 rounds, an election is good half of the time, and 10 ÷ 1/2 = 20." */
    static String of(Bound.Law law, double mean, OptionalDouble goodElections) {
        String chance = text(law.probability());
        String often = switch (chance) {
            case "1" -> "every time";
            case "1/2" -> "half of the time";
            default -> chance + " of the time";
        };
        boolean byElection = goodElections.isPresent() && isClose(goodElections.getAsDouble(), law.probability());
        String shown = Judgement.text(mean);
        return "A period is " + rounds(law.period())
                + (byElection ? ", an election is good " : ", it succeeds ") + often
                + (law.leadIn() == 0 ? "" : ", deciding takes " + rounds(law.leadIn()) + " more")
                + ", and " + law.period() + " ÷ " + chance
                + (law.leadIn() == 0 ? "" : " + " + law.leadIn())
                + (isClose(Double.parseDouble(shown), mean) ? " = " : " ≈ ") + shown + ".";
    }

    private static String rounds(int number) {
        return Phrases.count(number, "round");
    }

    /** A fraction if it is a simple one, and otherwise a decimal. */
    private static String text(double probability) {
        for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
            long numerator = Math.round(probability * denominator);
            if (isClose((double) numerator / denominator, probability)) {
                return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
            }
        }
        return BigDecimal.valueOf(probability)
                .round(SHOWN_DIGITS)
                .stripTrailingZeros()
                .toString();
    }

    private static boolean isClose(double one, double other) {
        return Math.abs(one - other) <= 1e-12 * Math.abs(other);
    }
}
