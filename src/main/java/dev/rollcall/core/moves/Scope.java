package dev.rollcall.core.moves;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.protocol.Program;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The executions that a search covers.
 *
 * @param settings the protocol, n, the oracle and the model's rules, as a spec in which those executions run
 * @param values the inputs that there are, in ascending order
 * @param model where simulated rounds are explored, however the settings run them
 * @param impersonated with f, everyone is online and 1 to f are impersonated throughout; null for any sets in each round
 */
public record Scope(
        Spec settings,
        List<Integer> values,
        Model model,
        @Nullable Integer impersonated) {
    public static final int MOST_VALUES = 8;

    public int n() {
        return settings.n();
    }

    public boolean repeats() {
        return settings.outline().repetition() != Program.Repetition.NOTHING;
    }

    public boolean stolenKeys() {
        return settings.weaken().contains(Weakening.STOLEN_KEYS);
    }

    /** Runs a search. What a plug-in's equals, toString or forging throws in it is put into words, as a rule's error is. */
    public <T> T blaming(Supplier<T> search) {
        try {
            return search.get();
        } catch (RuntimeException | Error thrown) {
            Guard.plain(settings.outline()).blameFor(thrown);
            throw thrown;
        }
    }

    /** Whether a round may have this many well-behaved and this many impersonated processors. */
    public boolean allows(int wellBehaved, int forged) {
        int online = wellBehaved + forged;
        if (impersonated != null) {
            return online == n() && forged == impersonated;
        }
        return wellBehaved > 0
                && online <= n()
                && forged <= settings.population().mostImpersonated(online);
    }
}
