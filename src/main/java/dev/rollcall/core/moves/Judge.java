package dev.rollcall.core.moves;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands each case of a search to the checkers that trials use, and keeps the first that breaks each property. */
public final class Judge {
    private final Budget budget;
    private final boolean endsSoonAfterViolation;
    private final Map<Property, Long> tested = new EnumMap<>(Property.class);
    private final Map<Property, Supplier<Spec>> broken = new EnumMap<>(Property.class);

    public Judge(Scope scope, Budget budget) {
        // The worst case of a protocol that repeats is wanted even if it is unsafe.
        this(!scope.repeats(), budget);
    }

    /** With whether the first violation leaves the search only a few more steps. */
    public Judge(boolean endsSoonAfterViolation, Budget budget) {
        this.budget = budget;
        this.endsSoonAfterViolation = endsSoonAfterViolation;
    }

    /** Starts afresh with the properties of the check, so that one that is never put to the test is reported too. */
    public void expect(Collection<Property> properties) {
        broken.clear();
        properties.forEach(property -> tested.put(property, 0L));
    }

    /** Takes what the checkers found in one case. Its script is asked for only after the search, and only if needed. */
    public void record(Findings findings, Function<Property, Spec> script) {
        tested.replaceAll((property, count) -> count + findings.timesTested(property));
        for (Violation violation : findings.violations()) {
            if (endsSoonAfterViolation) {
                budget.endSoon();
            }
            broken.putIfAbsent(violation.property(), () -> script.apply(violation.property()));
        }
    }

    /** Each property, with the number of cases in which its premise held. */
    public Map<Property, Long> tested() {
        return Collections.unmodifiableMap(tested);
    }

    /** Ends the search. A counterexample is run by the engine, which has to find the same property broken. */
    public @Nullable Counterexample counterexample(Property property) {
        budget.lift();
        Supplier<Spec> script = broken.get(property);
        return script == null ? null : Shrinker.tidy(script.get(), property, budget::isCancelled);
    }
}
