package dev.rollcall.core.property;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the checkers found in one trial: how often each property's premise held, and which properties broke. */
@SuppressWarnings("EnumOrdinal") // The counts never leave this object, and an EnumMap would box on the hot path.
public final class Findings {
    private static final int PROPERTIES = Property.values().length;

    private final int[] tests = new int[PROPERTIES];
    private @Nullable Map<OwnProperty, Integer> ownTests;
    private List<Violation> violations = List.of();
    private int round;

    /** Dates the findings that follow. */
    public void enterRound(int round) {
        this.round = round;
    }

    /** Records one test of a property whose premise held, with what shows it broken, or null if it is not. */
    void record(NamedProperty property, @Nullable String counterexample) {
        if (property instanceof Property builtIn) {
            tests[builtIn.ordinal()]++;
        } else {
            ownTests = ownTests == null ? new HashMap<>() : ownTests;
            ownTests.merge((OwnProperty) property, 1, Integer::sum);
        }
        if (counterexample != null
                && violations.stream().noneMatch(known -> known.broken().equals(property))) {
            violations = Stream.concat(violations.stream(), Stream.of(new Violation(property, round, counterexample)))
                    .toList();
        }
    }

    public int timesTested(NamedProperty property) {
        return property instanceof Property builtIn
                ? tests[builtIn.ordinal()]
                : ownTests().getOrDefault(property, 0);
    }

    /** Each of the protocol's own properties that was put to the test, and how often. */
    public Map<OwnProperty, Integer> ownTests() {
        return ownTests == null ? Map.of() : Collections.unmodifiableMap(ownTests);
    }

    public List<Violation> violations() {
        return violations;
    }
}
