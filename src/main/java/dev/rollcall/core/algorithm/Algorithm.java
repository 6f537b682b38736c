package dev.rollcall.core.algorithm;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Protocol;
import java.util.List;

/**
 * The algorithms of the paper.
 *
 * @deprecated a spec takes any {@link Protocol}, and {@link Catalog} has the built-in ones
 */
@Deprecated
public enum Algorithm {
    PROBABILISTIC_CONSENSUS,
    DETERMINISTIC_CONSENSUS,
    COMMIT_ADOPT,
    PROBABILISTIC_CONCILIATOR,
    DETERMINISTIC_CONCILIATOR,
    NO_EQUIVOCATION;

    /** What an algorithm does, which decides the settings that apply to it. */
    public enum Trait {
        /** Its outputs are consensus decisions. */
        CONSENSUS,
        /** It uses rounds of the no-equivocation model. */
        SIMULATES,
        /** It uses no other rounds, and so can run in that model itself. */
        RUNS_NATIVELY,
        /** It asks the leader oracle. */
        ELECTS,
        /** It runs the deterministic conciliator. */
        RELAYS_CHAINS
    }

    /** The settings of the deterministic conciliator. */
    public record Parameters(int conciliatorRounds, Extraction extraction) {}

    /** Throws {@link IllegalStateException} for a protocol that has no constant here. */
    public static Algorithm of(Protocol<?> protocol) {
        return Names.constant(Algorithm.class, protocol.name())
                .orElseThrow(() -> new IllegalStateException(
                        protocol.name() + " has no constant: use protocol() in place of algorithm()"));
    }

    public Protocol<?> protocol() {
        return Catalog.named(toString());
    }

    public void run(Execution execution, List<Group> inputs, Parameters parameters) {
        CatalogAdapter.run(this, execution, inputs, parameters);
    }

    public boolean has(Trait trait) {
        Outline<?> outline = Outline.of(protocol());
        return switch (trait) {
            case CONSENSUS -> outline.decides();
            case SIMULATES -> outline.uses(Delivery.SIMULATED);
            case RUNS_NATIVELY -> outline.runsNatively();
            case ELECTS -> outline.elects();
            case RELAYS_CHAINS -> outline.uses(Delivery.CHAINS);
        };
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
