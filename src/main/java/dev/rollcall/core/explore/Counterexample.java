package dev.rollcall.core.explore;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.Violation;

/** @deprecated use {@link dev.rollcall.core.shrink.Counterexample} */
@Deprecated
public record Counterexample(Spec script, Violation violation, boolean minimal) {
    static Counterexample of(dev.rollcall.core.shrink.Counterexample found) {
        return new Counterexample(found.script(), found.violation(), found.minimal());
    }
}
