package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import java.util.Arrays;
import java.util.List;

/** How often each property was put to the test, and in how many trials it broke. */
@SuppressWarnings("EnumOrdinal") // Ordinals only index arrays in memory: the encoding holds names.
final class PropertyTally {
    private static final Property[] PROPERTIES = Property.values();

    private final long[] tested = new long[PROPERTIES.length];
    private final long[] broken = new long[PROPERTIES.length];

    void add(TrialResult result) {
        for (int index = 0; index < PROPERTIES.length; index++) {
            tested[index] += result.timesTested(PROPERTIES[index]);
        }
        for (Violation violation : result.violations()) {
            broken[violation.property().ordinal()]++;
        }
    }

    void merge(PropertyTally other) {
        for (int index = 0; index < PROPERTIES.length; index++) {
            tested[index] += other.tested[index];
            broken[index] += other.broken[index];
        }
    }

    List<Result.PropertyCount> report() {
        return testedProperties().stream()
                .map(one -> new Result.PropertyCount(one.toString(), tested[one.ordinal()], broken[one.ordinal()]))
                .toList();
    }

    void write(Encoder out) {
        List<Property> properties = testedProperties();
        out.numbers(properties.size());
        for (Property property : properties) {
            out.name(property.name());
            out.numbers(tested[property.ordinal()], broken[property.ordinal()]);
        }
    }

    void read(Decoder in) {
        for (int left = in.numberUpTo(PROPERTIES.length); left > 0; left--) {
            int index = Property.valueOf(in.name()).ordinal();
            tested[index] = in.number();
            broken[index] = in.number();
        }
    }

    private List<Property> testedProperties() {
        return Arrays.stream(PROPERTIES)
                .filter(one -> tested[one.ordinal()] > 0)
                .toList();
    }
}
