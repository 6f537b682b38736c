package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.model.Faults;
import java.util.function.BooleanSupplier;

/** A policy that works out a strategy for the whole spec before its first trial, as the solver of the game does. */
public interface Strategist extends Policy {
    /** Says why it cannot play this spec. Called only once the other fields are sound, and must be quick. */
    void validate(Spec spec, Faults faults);

    /**
     * The spec as its trials run it: with the policy that plays them, on any thread, and with any inputs that were left
     * to this adversary. A {@link Simulation} asks until it has one.
     *
     * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
     */
    Spec prepare(Spec spec, BooleanSupplier cancelled);

    @Override
    default Adversary start(Arena arena) {
        throw new IllegalStateException("a strategist plays through the policy that it has prepared");
    }
}
