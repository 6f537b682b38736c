package dev.rollcall.core.explore;

import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Hands each case of a search to the checkers that trials use, and keeps the first that breaks each property. */
final class Judge {
    private final Budget budget;
    private final Map<Property, Long> tested = new EnumMap<>(Property.class);
    private final Map<Property, Supplier<Draft>> broken = new EnumMap<>(Property.class);

    Judge(Budget budget) {
        this.budget = budget;
    }

    /** Names the properties of the check, so that one that was never put to the test is reported too. */
    void expect(Property... properties) {
        for (Property property : properties) {
            tested.put(property, 0L);
        }
    }

    /** Runs checkers on one case. Its execution is asked for only after the search, and only if it is needed. */
    void examine(Consumer<Findings> checkers, Function<Property, Draft> execution) {
        Findings findings = new Findings();
        checkers.accept(findings);
        tested.replaceAll((property, count) -> count + findings.timesTested(property));
        for (Violation violation : findings.violations()) {
            if (broken.isEmpty()) {
                budget.violationFound();
            }
            broken.putIfAbsent(violation.property(), () -> execution.apply(violation.property()));
        }
    }

    /** Ends the search. Each counterexample is run by the engine, which has to find the same property broken. */
    List<Verdict.Finding> findings() {
        budget.lift();
        List<Verdict.Finding> findings = new ArrayList<>();
        tested.forEach((property, count) -> {
            Supplier<Draft> execution = broken.get(property);
            findings.add(new Verdict.Finding(
                    property,
                    count,
                    execution == null
                            ? null
                            : Shrinker.keepingProcessors(execution.get(), property, budget::isCancelled)));
        });
        return findings;
    }
}
