package dev.rollcall.core.shrink;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.Violation;

/**
 * A scripted spec, and the violation that the engine reported when it ran it.
 *
 * @param minimal whether the shrinking ran to its end, and was not cut short by its time limit
 */
public record Counterexample(Spec script, Violation violation, boolean minimal) {}
