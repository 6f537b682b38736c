package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** How often each property was put to the test, and in how many trials it broke. */
final class PropertyTally {
    private static final Property[] BUILT_IN = Property.values();

    private static final class Counts {
        long tested;
        long broken;
    }

    /** Every property that was tested. */
    private final SortedMap<NamedProperty, Counts> counts = new TreeMap<>(NamedProperty.ORDER);

    /** The same counts of the built-in properties, which every trial looks up. */
    private final Map<Property, Counts> builtIn = new EnumMap<>(Property.class);

    void add(TrialResult result) {
        for (Property property : BUILT_IN) {
            int tested = result.timesTested(property);
            if (tested > 0) {
                Counts known = builtIn.get(property);
                if (known == null) {
                    known = of(property);
                    builtIn.put(property, known);
                }
                known.tested += tested;
            }
        }
        result.ownTests().forEach((property, tested) -> of(property).tested += tested);
        for (Violation violation : result.violations()) {
            of(violation.broken()).broken++;
        }
    }

    void merge(PropertyTally other) {
        other.counts.forEach((property, more) -> add(property, more.tested, more.broken));
    }

    List<Result.PropertyCount> report() {
        return counts.entrySet().stream()
                .map(one ->
                        new Result.PropertyCount(one.getKey().toString(), one.getValue().tested, one.getValue().broken))
                .toList();
    }

    /** A built-in property goes by the name of its constant, which no other can have, since that is in capitals. */
    void write(Encoder out) {
        out.numbers(counts.size());
        counts.forEach((property, count) -> {
            out.name(property instanceof Property constant ? constant.name() : property.toString());
            out.numbers(count.tested, count.broken);
        });
    }

    void read(Decoder in) {
        for (int left = in.numberUpTo(Integer.MAX_VALUE); left > 0; left--) {
            add(named(in.name()), in.number(), in.number());
        }
    }

    private static NamedProperty named(String name) {
        return Arrays.stream(BUILT_IN)
                .filter(constant -> constant.name().equals(name))
                .map(NamedProperty.class::cast)
                .findFirst()
                .orElseGet(() -> new OwnProperty(name));
    }

    private void add(NamedProperty property, long tested, long broken) {
        Counts known = of(property);
        known.tested += tested;
        known.broken += broken;
    }

    private Counts of(NamedProperty property) {
        return counts.computeIfAbsent(property, untested -> new Counts());
    }
}
