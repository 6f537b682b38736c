package dev.rollcall.core.moves;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands each case of a search to the checkers that trials use, and keeps the first that breaks each property. */
public final class Judge {
    private final Budget budget;
    private final boolean endsSoonAfterViolation;
    private final Map<NamedProperty, Long> tested = new TreeMap<>(NamedProperty.ORDER);
    private final Map<NamedProperty, Supplier<Spec>> broken = new TreeMap<>(NamedProperty.ORDER);
    private final Map<NamedProperty, Spec> written = new TreeMap<>(NamedProperty.ORDER);

    /** With whether the first violation leaves the search only a few more steps. */
    public Judge(boolean endsSoonAfterViolation, Budget budget) {
        this.budget = budget;
        this.endsSoonAfterViolation = endsSoonAfterViolation;
    }

    /** Starts afresh with the properties of the check, so that one that is never put to the test is reported too. Scripts that have been {@linkplain #writeScripts written} stay. */
    public void expect(Collection<? extends NamedProperty> properties) {
        broken.clear();
        properties.forEach(property -> tested.put(property, 0L));
    }

    /** Takes what the checkers found in one case. Its script is asked for only after the search, and only if needed. */
    public void record(Findings findings, Function<NamedProperty, Spec> script) {
        tested.replaceAll((property, count) -> count + findings.timesTested(property));
        for (Violation violation : findings.violations()) {
            if (endsSoonAfterViolation) {
                budget.endSoon();
            }
            broken.putIfAbsent(violation.broken(), () -> script.apply(violation.broken()));
        }
    }

    /** Each property, with the number of cases in which its premise held. */
    public Map<NamedProperty, Long> tested() {
        return Collections.unmodifiableMap(tested);
    }

    public boolean foundViolation() {
        return !broken.isEmpty() || !written.isEmpty();
    }

    /** Writes out the script of each violation, after which the search that found it is no longer needed. */
    public void writeScripts() {
        broken.forEach((property, script) -> written.computeIfAbsent(property, unwritten -> budget.unbounded(script)));
        broken.clear();
    }

    /** A counterexample is run by the engine, which has to find the same property broken. */
    public @Nullable Counterexample counterexample(NamedProperty property) {
        writeScripts();
        Spec script = written.get(property);
        return script == null ? null : Shrinker.tidy(script, property, budget::isCancelled);
    }
}
