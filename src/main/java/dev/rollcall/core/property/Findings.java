package dev.rollcall.core.property;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the checkers found in one trial: how often each property's premise held, and which properties broke. */
@SuppressWarnings("EnumOrdinal") // The counts never leave this object, and an EnumMap would box on the hot path.
public final class Findings {
    private static final int PROPERTIES = Property.values().length;

    private final int[] tests = new int[PROPERTIES];
    private List<Violation> violations = List.of();
    private int round;

    /** Dates the findings that follow. */
    public void enterRound(int round) {
        this.round = round;
    }

    /** Records one test of a property whose premise held, with what shows it broken, or null if it is not. */
    void record(Property property, @Nullable String counterexample) {
        tests[property.ordinal()]++;
        if (counterexample != null && violations.stream().noneMatch(known -> known.property() == property)) {
            violations = Stream.concat(violations.stream(), Stream.of(new Violation(property, round, counterexample)))
                    .toList();
        }
    }

    public int timesTested(Property property) {
        return tests[property.ordinal()];
    }

    public List<Violation> violations() {
        return violations;
    }
}
