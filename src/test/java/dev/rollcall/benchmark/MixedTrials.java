package dev.rollcall.benchmark;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.oracle.MixedSpecs;
import dev.rollcall.core.property.Property;
import java.util.EnumMap;
import java.util.Map;

/** Runs trials of mixed specs inside the model, and reports any violation. The argument is their number. */
public final class MixedTrials {
    private static final int TRIALS_PER_SPEC = 50;

    private MixedTrials() {}

    public static void main(String[] arguments) {
        long specs = (arguments.length > 0 ? Long.parseLong(arguments[0]) : 10_000_000) / TRIALS_PER_SPEC;
        Map<Property, Long> tested = new EnumMap<>(Property.class);
        long violating = 0;
        for (long seed = 0; seed < specs; seed++) {
            Simulation simulation = new Simulation(new MixedSpecs(seed).lawful(seed % 50 == 0 ? 40 : 9));
            for (int trial = 1; trial <= TRIALS_PER_SPEC; trial++) {
                TrialResult result = simulation.run(trial);
                for (Property property : Property.values()) {
                    tested.merge(property, (long) result.timesTested(property), Long::sum);
                }
                if (!result.violations().isEmpty() && violating++ < 10) {
                    System.out.println("trial " + trial + " of " + simulation.spec() + ": " + result.violations());
                }
            }
        }
        tested.forEach((property, times) -> System.out.printf("%-26s tested %,14d times%n", property, times));
        System.out.printf("%,d trials of %,d specs, %,d with a violation%n", specs * TRIALS_PER_SPEC, specs, violating);
        if (violating > 0) {
            System.exit(1);
        }
    }
}
