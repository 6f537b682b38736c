package dev.rollcall.core.engine;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import java.util.List;

/**
 * What led to a violation.
 *
 * @param processor one that suffers from it
 * @param effects none if no send of the adversary changed anything
 */
public record Cause(Violation violation, int processor, List<Effect> effects) {
    /** What the adversary did to some processors in a round, in a sentence that names the sends at fault. */
    public record Effect(ProcessorSet processors, int round, String text) {}
}
