package dev.rollcall.core.engine.internal.spec;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.Strategist;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.schedule.Timeline;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds what is wrong with a spec before any trial runs. */
public final class SpecRules {
    private SpecRules() {}

    public static List<Fault> faultsOf(Spec spec) {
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
        if (spec.adversary() instanceof Strategist strategist && faults.list().isEmpty()) {
            strategist.validate(spec, faults);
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
        spec.coins().validate(n, faults.inside("coins"));
        int largest = spec.protocol().largestInput();
        if (spec.inputs().largest(n) > largest) {
            faults.add(
                    "inputs",
                    spec.protocol().name() + " takes inputs from 0 to " + largest + ", and these go up to "
                            + spec.inputs().largest(n));
        }
        if (!spec.population().minority() && !spec.weaken().contains(Weakening.NO_MAJORITY)) {
            faults.add("corruption.below", "must be at most 1/2, unless weaken has no-majority");
        }
        Integer stableFrom = spec.participation().stableFrom();
        if (stableFrom != null) {
            faults.requireRange("participation.stableFrom", stableFrom, 1, Spec.MAX_ROUNDS);
        }
    }

    private static void checkThatSettingsApply(Spec spec, Faults faults) {
        Outline<?> outline = spec.outline();
        String algorithm = spec.protocol().name();
        Integer conciliatorRounds = spec.conciliatorRounds();
        if (conciliatorRounds != null && !outline.takesChainRounds()) {
            faults.add(
                    "conciliatorRounds",
                    "applies to " + those(Outline::takesChainRounds) + " only, not to " + algorithm);
        } else if (conciliatorRounds != null) {
            faults.requireRange("conciliatorRounds", conciliatorRounds, 1, ProcessorSet.MAX_PROCESSOR);
        }
        if (spec.inputs() instanceof Inputs.Worst && !(spec.adversary() instanceof Strategist)) {
            faults.add("inputs", "worst needs the adversary optimal, whose solved game tells which inputs those are");
        }
        if (!outline.elects() && !spec.leaders().equals(LeaderOracle.Coin.defaults(spec.n()))) {
            faults.add("leaders", algorithm + " elects no leaders");
        }
        if (!outline.tosses() && !(spec.coins() instanceof Coins.Random)) {
            faults.add("coins", algorithm + " tosses no coins");
        }
        if (!outline.relaysChains() && spec.extraction() != Extraction.ALL_VALUES) {
            faults.add("extraction", "applies to the deterministic algorithms only, not to " + algorithm);
        }
        boolean runsNatively = spec.model() == Model.NO_EQUIVOCATION;
        if (runsNatively && !outline.runsNatively()) {
            faults.add("model", algorithm + " needs IIAB rounds, so it cannot run in the no-equivocation model");
        }
        if (spec.weaken().contains(Weakening.NO_SIMULATION) && (runsNatively || !outline.simulates())) {
            faults.add(
                    "weaken",
                    "no-simulation changes nothing here, since no round is simulated"
                            + (outline.grades()
                                    ? ". A graded round has no plain form: its likely messages come from relays"
                                    : ""));
        }
        if (spec.weaken().contains(Weakening.STOLEN_KEYS) && runsNatively) {
            faults.add("weaken", "stolen-keys changes nothing in the no-equivocation model, which uses no signatures");
        }
    }

    private static String those(Predicate<Outline<?>> test) {
        return Catalog.protocols().stream()
                .filter(protocol -> test.test(Outline.of(protocol)))
                .map(Protocol::name)
                .collect(Collectors.joining(", "));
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
