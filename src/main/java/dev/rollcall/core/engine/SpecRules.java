package dev.rollcall.core.engine;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Algorithm.Trait;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.schedule.Timeline;
import java.util.List;

/** Finds what is wrong with a spec before any trial runs. */
final class SpecRules {
    private SpecRules() {}

    static List<Fault> faultsOf(Spec spec) {
        Faults faults = new Faults();
        faults.requireRange("n", spec.n(), 1, ProcessorSet.MAX_PROCESSOR);
        if (faults.list().isEmpty()) {
            checkTypedFields(spec, faults);
        }
        boolean partsAreSound = faults.list().isEmpty();
        faults.requireRange("seed", spec.seed(), 0, Spec.MAX_SEED);
        faults.requireRange("maxRounds", spec.maxRounds(), 1, Spec.MAX_ROUNDS);
        checkThatSettingsApply(spec, faults);
        if (partsAreSound && Costs.areBounded(spec, faults)) {
            checkExplicitSchedule(spec, faults);
        }
        return faults.list();
    }

    private static void checkTypedFields(Spec spec, Faults faults) {
        int n = spec.n();
        spec.inputs().validate(n, faults.inside("inputs"));
        spec.participation().validate(n, faults.inside("participation"));
        spec.corruption().validate(spec.population(), faults.inside("corruption"));
        spec.adversary().validate(n, faults.inside("adversary"));
        spec.leaders().validate(n, faults.inside("leaders"));
        Integer stableFrom = spec.participation().stableFrom();
        if (stableFrom != null) {
            faults.requireRange("participation.stableFrom", stableFrom, 1, Spec.MAX_ROUNDS);
        }
    }

    private static void checkThatSettingsApply(Spec spec, Faults faults) {
        Algorithm algorithm = spec.algorithm();
        Integer conciliatorRounds = spec.conciliatorRounds();
        if (conciliatorRounds != null && algorithm != Algorithm.DETERMINISTIC_CONCILIATOR) {
            faults.add("conciliatorRounds", "applies to deterministic-conciliator only, not to " + algorithm);
        } else if (conciliatorRounds != null) {
            faults.requireRange("conciliatorRounds", conciliatorRounds, 1, ProcessorSet.MAX_PROCESSOR);
        }
        if (!algorithm.has(Trait.ELECTS) && !spec.leaders().equals(LeaderOracle.Coin.defaults(spec.n()))) {
            faults.add("leaders", algorithm + " elects no leaders");
        }
        if (!algorithm.has(Trait.RELAYS_CHAINS) && spec.extraction() != Extraction.ALL_VALUES) {
            faults.add("extraction", "applies to the deterministic algorithms only, not to " + algorithm);
        }
        boolean runsNatively = spec.model() == Model.NO_EQUIVOCATION;
        if (runsNatively && !algorithm.has(Trait.RUNS_NATIVELY)) {
            faults.add("model", algorithm + " needs IIAB rounds, so it cannot run in the no-equivocation model");
        }
        if (spec.weaken().contains(Weakening.NO_SIMULATION) && (runsNatively || !algorithm.has(Trait.SIMULATES))) {
            faults.add("weaken", "no-simulation changes nothing here, since no round is simulated");
        }
        if (spec.weaken().contains(Weakening.STOLEN_KEYS) && runsNatively) {
            faults.add("weaken", "stolen-keys changes nothing in the no-equivocation model, which uses no signatures");
        }
    }

    /** Where no set is left to chance, a forbidden round need not wait for a trial to find it. */
    private static void checkExplicitSchedule(Spec spec, Faults faults) {
        Participation participation = spec.participation();
        int listed = participation instanceof Participation.Explicit explicit
                ? explicit.rounds().size()
                : 0;
        if (spec.corruption() instanceof Corruption.Explicit corruption
                && (listed > 0 || participation instanceof Participation.Constant)) {
            Timeline timeline = spec.timeline(1);
            try {
                for (int round = 1;
                        round <= Math.max(listed, corruption.rounds().size());
                        round++) {
                    timeline.enter(round);
                }
            } catch (ModelViolationException forbidden) {
                faults.add("corruption.rounds", String.valueOf(forbidden.getMessage()));
            }
        }
    }
}
