package dev.rollcall.core.search;

import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.walk.Walk;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exhaustive check of one protocol: every input, every online and impersonated set, every move of the adversary.
 *
 * @param values how many values there are, from 0 up, for the inputs and for the adversary's messages
 * @param model where simulated rounds are explored. In a protocol that repeats they count as IIAB rounds either way.
 *     Graded rounds are always taken by their table
 * @param conciliatorRounds the paper's N, for a protocol that leaves the length of its chains open; there null stands
 *     for one more than may be impersonated
 * @param leaders {@code coin} or {@code vrf}, for a protocol that repeats. Any other is checked under every election
 * @param impersonated with f, everyone is online and 1 to f are impersonated throughout; null for any sets in each round
 * @param below the share of each round's online processors that the impersonated stay under; null for the default
 */
public record Check(
        Protocol<?> protocol,
        int n,
        int values,
        Set<Weakening> weaken,
        Model model,
        Extraction extraction,
        @Nullable Integer conciliatorRounds,
        LeaderOracle leaders,
        @Nullable Integer impersonated,
        @Nullable Share below) {

    /** Fills in the defaults that depend on other fields, as a spec does. */
    public Check {
        Spec filled = Spec.builder(n)
                .protocol(protocol)
                .weaken(weaken)
                .below(below)
                .conciliatorRounds(conciliatorRounds)
                .build();
        weaken = filled.weaken();
        below = filled.below();
        conciliatorRounds = filled.conciliatorRounds();
    }

    /** The no-equivocation model, unless the protocol or a weakening is about IIAB rounds. */
    public static Model defaultModel(Protocol<?> protocol, Set<Weakening> weaken) {
        boolean aboutSimulation = weaken.contains(Weakening.NO_SIMULATION) || weaken.contains(Weakening.STOLEN_KEYS);
        return CheckRules.hasTables(Outline.of(protocol)) && !aboutSimulation ? Model.NO_EQUIVOCATION : Model.IIAB;
    }

    /** The fields that apply to a check of this protocol, by their names in a request; none if it has no check. */
    public static List<String> fieldsFor(Protocol<?> protocol) {
        return CheckRules.fieldsFor(Outline.of(protocol));
    }

    /** Everything that keeps this check from running, its size included. */
    public List<Fault> faults() {
        return CheckRules.faultsOf(this);
    }

    /** Whether it leaves out some sets that the model allows. */
    public boolean restrictsSets() {
        return impersonated != null || Outline.of(protocol).relaysChains();
    }

    /** A spec in which its executions run. */
    public Spec settings() {
        Outline<?> outline = Outline.of(protocol);
        boolean inIiabRounds = CheckRules.hasTables(outline)
                && (outline.repetition() != Program.Repetition.NOTHING || !outline.runsNatively());
        return Spec.builder(n)
                .protocol(protocol)
                .inputs(new Inputs.Unanimous(0))
                .corruption(new Corruption.Static(impersonated, null, false))
                .weaken(weaken)
                .model(inIiabRounds ? Model.IIAB : model)
                .extraction(extraction)
                .conciliatorRounds(conciliatorRounds)
                .leaders(leaders)
                .below(below)
                .build();
    }

    /**
     * Checks the properties. Its bounds are counted, not timed, so the report is the same on every machine.
     *
     * @param game is handed the walk through a protocol that repeats
     * @throws IllegalArgumentException if it has {@linkplain #faults faults}
     * @throws dev.rollcall.core.protocol.FaultyProtocolException if a function of the protocol throws, is not pure or
     *     changes a state, or if unlike states are equal
     * @throws java.util.concurrent.CancellationException soon after the budget is cancelled
     */
    public CheckReport run(Budget budget, BiConsumer<Scope, Walk> game) {
        List<Fault> faults = faults();
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException("the check cannot run: " + faults);
        }
        Scope scope = scope();
        return scope.blaming(() -> new Search(scope, budget).run(game));
    }

    /** The executions that it covers. Not stable. */
    public Scope scope() {
        return new Scope(settings(), IntStream.range(0, values).boxed().toList(), model, impersonated);
    }
}
