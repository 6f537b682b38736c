package dev.rollcall.core.moves;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The messages worth forging in a round. A protocol with few values keeps them all, whatever the inputs are. */
    public List<Message> forgeable(Round<?> round) {
        int largest = settings.protocol().largestInput();
        IntStream about = largest < MOST_VALUES
                ? IntStream.rangeClosed(0, largest)
                : values.stream().mapToInt(Integer::intValue);
        return round.forgeable(about.toArray());
    }
}
